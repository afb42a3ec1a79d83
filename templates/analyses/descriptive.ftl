<#assign heading = "Descriptive statistics">

<#macro method analysis></#macro>

<#macro findings analysis>
  <p>
    The moments of each series are in <@refs analysis/>.
    For a series that is not stationary they only describe the sample.
  </p>
</#macro>

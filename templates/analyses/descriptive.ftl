<#assign heading = "Descriptive statistics">

<#macro method analysis></#macro>

<#macro findings analysis>
  <p>
    The moments are in <@refs analysis/>.
    For a series that is not stationary they only describe the sample.
  </p>
</#macro>

<#assign heading = "How cointegration is tested">

<#macro method analysis>
  <p>
    Series are cointegrated if they are persistent and some combination of them has less memory, by a gap <@m>b &gt; 0</@m>.
    The combination is found by regression, and no model of the system is assumed. A yes needs two things: an interval for
    the gap above zero, and a test that rejects against simulated series that are as persistent but not cointegrated. A no
    needs an interval that rules out a gap of 1/4, though a relation that returns very slowly can escape it.
  </p>
</#macro>

<#macro findings analysis>
  <p>
    <#local systems = grouped(analysis.cells, "words.labels")>
    <#if systems?size == 1 || systems?size gt 6>
      In <@refs analysis/>, the test ${rejects(analysis.cells, "the hypothesis of no cointegration")}.
    <#else>
      The tests are in <@refs analysis/>.
      <#list systems as system>
        For ${system[0].words.labels}, the test ${rejects(system,
          system?is_first?then("the hypothesis of no cointegration", "it"))}.
      </#list>
    </#if>
    <#if atMost(rejecting(analysis.cells), "lower", 0)?has_content>
      A rejection shows no relation where the gap is not clearly above zero.
    </#if>
    <#if differing(analysis.cells, "spec", "words.system")?has_content>
      Series of like memory are also tested apart from the others, which could hide their relation.
    </#if>
  </p>
</#macro>

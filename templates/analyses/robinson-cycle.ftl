<#import "../robinson-model.ftl" as model>
<#assign heading = "Memory at a cycle" headline = true references = model.references + {
  "gray-1989": {"authors": "Gray, Zhang and Woodward", "year": "1989", "names": "Gray, H. L., N.-F. Zhang and W. A. Woodward",
    "title": "On generalized fractional processes", "venue": "Journal of Time Series Analysis", "pages": "10, 233–257"}
}>

<#macro method analysis>
  <p>
    Is there a persistent cycle as well? Following <@cite "caporale-2012"/>, the deviations <@m>x_t</@m> from the trend get
    a second pole, the Gegenbauer factor of <@cite "gray-1989"/>, at a cycle of <@m>r</@m> observations:
  </p>
  <@equation>(1-L)^{d_1} \left(1 - 2\cos\frac{2\pi}{r}\,L + L^2\right)^{d_2} x_t = u_t.</@equation>
  <p>
    A positive <@m>d_2</@m> is a peak in the spectrum, and so a cycle; a negative one is a trough. The statistic of
    <@cite "robinson-1994"/> now has a score for each order and is <@m>\chi^2_2</@m>. It reaches zero at most periods, so it
    cannot choose among them, and the period with the least Whittle variance is taken.
    <#if any(analysis.cells, "set.d2.lower")>
      The bands span the pieces found of the region that the test does not reject. They ignore the search over <@m>r</@m>,
      so they are no test of a cycle.
    </#if>
  </p>
  <#if testsOf(analysis)?has_content>
    <p>
      The test for a cycle is our own. Its null hypothesis is the one-pole model that has the least SIC, leaving out those with
      white-noise errors unless no others are tried. With <@m>z</@m> the standardised score for <@m>d_2</@m> at one period, the
      greatest <@m>z</@m> over the periods is referred to a wild bootstrap of that model.
      A cycle that autoregressive errors can imitate is not found, and without a cycle these tables give no period.
    </p>
  </#if>
</#macro>

<#function testsOf analysis><#return where(analysis.cells, "spec", "test")></#function>

<#function cycleIn cells>
  <#local hits = rejecting(cells) dated = having(cells, "shown.period")>
  <#return tally(hits, cells, "finds a persistent cycle", "finds no persistent cycle")
    + dated?has_content?then(", whose estimated period " + span(dated, "period", 0) + " observations", "")>
</#function>

<#macro findings analysis>
  <#if testsOf(analysis)?has_content>
    <p>
      The tests are in <@refs analysis "test"/>, and the estimates in <@model.tables analysis/>. <@summary analysis/>
      <@pause analysis.entries, ["test", "", "break"]/>
      <#if having(analysis.cells, "set.d2.lower")?has_content><@figures analysis/></#if>
    </p>
  <#else>
    <@byBands analysis/>
  </#if>
</#macro>

<#macro figures analysis>
  How sharply the period is determined can be seen in <@refs analysis "profile"/>, and how the two orders trade off in
  <@refs analysis "region"/>.
</#macro>

<#-- Asymptotic inference has no test, and reads the bands as the paper does. -->
<#macro byBands analysis>
  <#local groups = model.bySeries(analysis.cells)>
  <p>
    The estimates are in <@model.tables analysis/>.
    <#if groups?size == 1>
      For <@model.name groups[0][0] analysis.cells/>, <@peaks analysis.cells/>.
    <#elseif groups?size gt 8>
      <@summary analysis/>
    <#else>
      <#local series = partition(hitsOf(analysis.cells), analysis.cells, "entry", "sample", "series") some = series.any none = series.none>
      <#list some>
        The ${model.level(analysis.cells)} band for <@m>d_2</@m> lies above zero
        <#items as cells>in ${share(hitsOf(cells)?size, cells?size, "model")} for <@model.name cells[0] analysis.cells/>
          (<@m>r</@m> ${span(hitsOf(cells), "period", 0)})<#sep>${joint(cells?index, some?size)}</#items>.
      </#list>
      <#local scattered = some?filter(isScattered)>
      <#if scattered?has_content>
        For <@model.names firsts(scattered), analysis.cells/> those periods lie so far apart that they point to no
        one cycle.
      </#if>
      <#if none?has_content>For <@model.names firsts(none), analysis.cells/>,
      no band for <@m>d_2</@m> lies above zero.</#if>
    </#if>
    <@pause analysis.entries, ["", "break"]/>
    <@figures analysis/>
  </p>
</#macro>

<#function hitsOf cells><#return above(cells, "set.d2.lower", 0)></#function>

<#-- Periods that lie far apart are what a search finds in noise, and are no cycle. -->
<#function isScattered cells><#return greatest(hitsOf(cells), "period") gt 2 * least(hitsOf(cells), "period")></#function>

<#function isSteady cells><#return 2 * hitsOf(cells)?size gt cells?size && !isScattered(cells)></#function>

<#macro peaks cells>
  <#local hits = hitsOf(cells)>
  the ${model.level(cells)} band for <@m>d_2</@m> lies above zero in ${share(hits?size, cells?size, "model")}<#t>
  <#if hits?has_content && isScattered(cells)>
    <#lt>, but at periods so far apart (${extent(hits, "period", 0)} observations) that they point to no one cycle<#rt>
  <#elseif hits?has_content && 2 * hits?size lt cells?size>
    <#lt>, which is too few to establish a cycle<#rt>
  <#elseif hits?has_content>
    <#lt>, where the period ${span(hits, "period", 0)} observations<#rt>
  </#if>
</#macro>

<#macro summary analysis>
  <#local groups = model.bySeries(analysis.cells)>
  <#if testsOf(analysis)?has_content>
    <@alike testsOf(analysis), cycleIn; names, clause>For ${names} the bootstrap test ${clause}. </@alike>
  <#elseif groups?size lte 3>
    <#list groups as cells>For a cycle in <@model.name cells[0] analysis.cells/>, <@peaks cells/>. </#list>
  <#else>
    <#local steady = groups?filter(isSteady)>
    Most models agree on a cycle for ${share(steady?size, groups?size, "series")?replace("seriess", "series")}<#rt>
    <#lt><#if steady?has_content && steady?size lte 3> (<@model.names firsts(steady), analysis.cells/>)</#if>.
  </#if>
</#macro>

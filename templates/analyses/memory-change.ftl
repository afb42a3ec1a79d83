<#assign heading = "Memory in two periods">

<#macro method analysis>
  <p>
    Did the memory change? Estimates from periods with no rows in common are asymptotically independent. So with
    <@m>s_1</@m> and <@m>s_2</@m> their standard errors,
  </p>
  <@equation>z = (\hat d_2 - \hat d_1) / \sqrt{s_1^2 + s_2^2}</@equation>
  <p>is standard normal if the memory is the same in both. A date picked after a look at the estimates makes the test reject too
  often.</p>
</#macro>

<#function tested analysis><#return having(analysis.cells, "change")></#function>

<#macro outcome cells>
  <#local rose = above(rejecting(cells), "change", 0) fell = below(rejecting(cells), "change", 0) dates = distinct(cells, "words.at")>
  <#if dates?size == 1>From ${dates[0]}<#else>In the second period</#if>, the memory of <em>${cells[0].label}</em>
  <#if cells?size == 1>
    <#local cell = cells[0]>
    <#if significant(cell)>is significantly ${rose?has_content?then("higher", "lower")} than before<#else>does not differ
    significantly from what it was before</#if><#if needsSample(cell)> in ${cell.sample}</#if>:
    the change is ${num(cell.v.change, 2)}, with a 95% interval from ${num(cell.shown["change.lower"], 2)} to
    ${num(cell.shown["change.upper"], 2)}.
  <#else>
    changes by ${extent(cells, "change")}.
    <#if rose?has_content>The rise is significant in <@among rose cells/>.</#if>
    <#if fell?has_content>The fall is significant in <@among fell cells/>.</#if>
    <#if !rose?has_content && !fell?has_content>No change is significant.</#if>
  </#if>
</#macro>

<#macro among hits cells>
  ${share(hits?size, cells?size, "case")}<#if hits?size < cells?size && (distinct(cells, "sample")?size > 1)><#lt>
  (${listed(distinct(hits, "sample"))})</#if><#t>
</#macro>

<#macro findings analysis>
  <p>
    The estimates are in <@refs analysis/>.
    <#list grouped(tested(analysis), "series") as cells><@outcome cells/></#list>
    <#if !every(tested(analysis), "rejects.p")>
      A change that is not significant may still be large, if its standard error is.
    </#if>
  </p>
</#macro>

<#macro summary analysis><#list grouped(tested(analysis), "series")[0..*3] as cells><@outcome cells/></#list></#macro>

<#import "/memory.ftl" as memory>
<#assign heading = "Memory: exact local Whittle" findings = memory.findings>
<#assign references = {"shimotsu-phillips-2005": {"authors": "Shimotsu and Phillips", "year": "2005",
  "names": "Shimotsu, K. and P. C. B. Phillips", "title": "Exact local Whittle estimation of fractional integration",
  "venue": "Annals of Statistics", "pages": "33, 1890–1933"}}>

<#macro method analysis>
  <p>
    How long is the memory? A series is <@m>I(d)</@m> when <@m>\Delta^d x_t</@m> has short memory. It is stationary for
    <@m>d &lt; 1/2</@m>, and its shocks fade for <@m>d &lt; 1</@m>. The estimator of <@cite "shimotsu-phillips-2005"/> minimises
  </p>
  <@equation>R(d) = \ln \left( \frac{1}{m} \sum_{j=1}^{m} I_{\Delta^d (x - \mu(d))}(\lambda_j) \right) - \frac{2d}{m}
    \sum_{j=1}^{m} \ln \lambda_j,</@equation>
  <p>
    where <@m>I</@m> is the periodogram and <@m>\lambda_j = 2\pi j/T</@m>. The level <@m>\mu(d)</@m> moves from the sample
    mean to the first observation as <@m>d</@m> rises from 1/2 to 3/4 (<@cite "shimotsu-2010" true/>).
  </p>
</#macro>

<#macro summary analysis>
  <#local plain = lacking(analysis.cells, "settings.detrended") groups = grouped(plain, "series")>
  <#local many = groups?size gt 4 || distinct(analysis.cells, "sample")?size gt 15>
  <#if many && groups?has_content>
    By exact local Whittle, the memory <@m>d</@m> of <#if groups?size == 1><em>${groups[0][0].label}</em><#else>the
    ${spelt(groups?size)} series</#if>
    ${quartiles(plain, "d")}.
  </#if>
  <#list many?then([], groups)>
    By exact local Whittle, the memory <@m>d</@m> ${(plain?size == groups?size)?then("is", "has point estimates of")}
    <#items as cells>${extent(cells, "d")}<#if cells?size == 1 && cells[0].v.lower??> (95% interval
    ${num(cells[0].shown.lower, 2)} to ${num(cells[0].shown.upper, 2)})</#if> for
    <em>${cells[0].label}</em><#sep>${joint(cells?index, groups?size)}</#items>.
  </#list>
  <#if groups?has_content && !analyses.persistence?? && !analyses.qu??>Level shifts or slow short-run dynamics can give the same
  estimates as long memory.</#if>
  <#if firstPage><@memory.widerInterval plain/></#if>
</#macro>

<#import "/conflicts.ftl" as conflicts>
<#assign heading = "Hurst exponents" references = {
  "hurst-1951": {"authors": "Hurst", "year": "1951", "names": "Hurst, H. E.", "title": "Long-term storage capacity of reservoirs",
    "venue": "Transactions of the American Society of Civil Engineers", "pages": "116, 770–799"},
  "lo-1991": {"authors": "Lo", "year": "1991", "names": "Lo, A. W.", "title": "Long-term memory in stock market prices",
    "venue": "Econometrica", "pages": "59, 1279–1313"},
  "peng-1994": {"authors": "Peng et al.", "year": "1994",
    "names": "Peng, C.-K., S. V. Buldyrev, S. Havlin, M. Simons, H. E. Stanley and A. L. Goldberger",
    "title": "Mosaic organization of DNA nucleotides", "venue": "Physical Review E", "pages": "49, 1685–1689"}
}>

<#macro method analysis>
  <p>
    Summed over <@m>n</@m> rows, a series wanders from its mean by about <@m>n^H</@m>. The exponent is <@m>H = d + 1/2</@m>: one half
    under short memory, and above 1 if the series is not stationary. The rescaled range of <@cite "hurst-1951"/> measures the wandering
    by the range of the sums in a block, over its standard deviation. The detrended fluctuation analysis (DFA) of <@cite "peng-1994"/>
    takes their spread around the block’s own line. Either estimate is the slope on <@m>n</@m>, in logarithms.
  </p>
  <p>
    <@cite "lo-1991"/> tests short memory with <@m>V = R/(\hat\sigma\sqrt{T})</@m>, where <@m>R</@m> is the range over the whole sample and
    <@m>\hat\sigma^2</@m> a long-run variance with <@m>q</@m> lags. The two slopes take short-run dynamics for memory, and so does the
    test unless its lags cover them. The conclusions therefore rest on the exact local Whittle estimate of <@cite "shimotsu-2010"/>.
  </p>
</#macro>

<#function by analysis method><#return where(analysis.cells, "spec", method)></#function>

<#-- What the interval says, whichever value in it is true. -->
<#function reading cell>
  <#local lower = cell.shown["h.lower"] upper = cell.shown["h.upper"]>
  <#if lower gt 1><#return "is not stationary"></#if>
  <#if lower gt 0.5><#return "has long memory"></#if>
  <#return (upper lt 0.5)?then("is antipersistent", "may have short memory")>
</#function>

<#macro readings analysis most>
  <#local judged = by(analysis, "elw")>
  <#if judged?size gt most>
    <#list ["rs", "dfa"] as method>
      <#if by(analysis, method)?has_content>
        The Hurst exponent by ${(method == "rs")?then("the rescaled range", "DFA")} ${span(by(analysis, method), "h")}.
      </#if>
    </#list>
    The local Whittle interval lies above one half in ${share(above(judged, "shown.h.lower", 0.5)?size, judged?size, "case")}.
    <#return>
  </#if>
  <#list judged as cell>
    <#local slopes = matching(by(analysis, "rs") + by(analysis, "dfa"), cell, "entry", "sample", "series")>
    <#if slopes?size == 2>
      For <em>${cell.label}</em><#if needsSample(cell)> in ${cell.sample}</#if>, the Hurst exponent is ${num(slopes[0].v.h, 2)} by the
      rescaled range and ${num(slopes[1].v.h, 2)} by DFA. The local Whittle interval
    <#else>For <em>${cell.label}</em><#if needsSample(cell)> in ${cell.sample}</#if>, the local Whittle interval for the Hurst exponent
    </#if>
    runs from ${num(cell.shown["h.lower"], 2)} to ${num(cell.shown["h.upper"], 2)}<#rt>
    <#lt><#if !conflicts.asked([cell])?has_content>, so the series ${reading(cell)}</#if>.
  </#list>
</#macro>

<#macro findings analysis>
  <#local judged = by(analysis, "elw") lo = by(analysis, "lo")>
  <#local reversed = having(lo, "reversed.p") missed = atLeast(rejecting(except(lo, conflicts.asked(lo))), "p", significance_level)>
  <#local open = conflicts.answeredAs(above(judged, "shown.h.lower", 0.5), "long-memory", ["no", "unclear"])>
  <p>
    The estimates are in <@refs analysis/><#if shows(analysis, "figure")>, and the lines behind the two slopes in
    <@refs analysis "figure"/></#if>.
    <#if judged?has_content><@readings analysis 4/></#if>
    <#if above(judged, "shown.h.lower", 1)?has_content>
      The rescaled range cannot show an exponent much above 1. The changes of such a series have an exponent lower by 1, which is the one
      usually quoted for a price.
    </#if>
    <#if open?has_content>
      An interval above one half does not settle the answer on long memory${conflicts.among(open, judged)}, which also admits slower
      short-run dynamics and shifts in level.
    </#if>
    <#if reversed?has_content>
      Lo’s test rejects short memory<@among reversed lo/> where the local Whittle test does not, as short-run dynamics or chance can make it do.
    </#if>
    <#if missed?has_content>
      Lo’s test misses the departure from short memory<@among missed lo/>, as it can when its lags absorb the memory itself.
    </#if>
  </p>
</#macro>

<#macro among some all><#if all?size gt 1> in ${share(some?size, all?size, "case")}</#if></#macro>

<#macro summary analysis>
  <#if by(analysis, "elw")?has_content><@readings analysis 3/>
  <#else>No conclusion is drawn from the Hurst exponents.</#if>
</#macro>

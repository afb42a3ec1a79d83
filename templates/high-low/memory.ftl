<#import "findings.ftl" as found>
<section id="section-high-low-memory">
  <h2>Memory</h2>
  <#if made("thesis-elw") && made("thesis-gph") && found.prices?has_content>
    <#assign whittle = where(found.cellsOf("elw"), "series", "range") regression = where(found.cellsOf("gph"), "series", "range")>
    <p>
      Near frequency zero the spectrum of a series with memory <@m>d</@m> rises like <@m>\lambda^{-2d}</@m>. Two estimators read <@m>d</@m> from
      the lowest <@m>m</@m> frequencies, and need no model of the short run: the exact local Whittle estimator (ELW) of
      <@cite "shimotsu-phillips-2005"/>, with the unknown mean of <@cite "shimotsu-2010"/>, and the log-periodogram regression (GPH) of
      <@cite "geweke-1983"/>.
    </p>
    <p>
      By ELW at the wider bandwidth (<@ref "thesis-elw"/>), the memory of the prices is ${extent(found.prices, "d")}. Their calibrated intervals
      (<@ref "price-memory"/>) ${found.says(found.pricesNotStationary, "rule out stationarity", "do not rule out stationarity")}, and
      ${found.says(found.pricesRejectOne, "rule out a unit root in one price or both", "do not rule out a unit root")}.
      <#if found.detrended?has_content>
        For ${listed(distinct(found.detrended, "sample"))}, whose unit-root tests have a trend, we also remove one. The intervals then
        ${found.says(found.notTrendStationary, "rule out stationarity", "do not rule out stationarity")}<#if found.detrendedRejectOne.hits?has_content>,
        <#if valuesOf(found.samplesOf(found.detrendedRejectOne), "sample")?join("|") == valuesOf(found.samplesOf(found.notTrendStationary), "sample")?join("|")>
        and a unit root as well<#else>and ${found.says(found.detrendedRejectOne, "rule out a unit root", "")}</#if></#if>.
      </#if>
    </p>
    <@exhibit "thesis-elw"/>
    <#if whittle?has_content && regression?has_content>
      <p>
        For the range, ELW gives ${extent(whittle, "d")} over both bandwidths, and GPH (<@ref "thesis-gph"/>) ${extent(regression, "d")}.
        The thesis calls the range stationary or not as the estimate is below or above 1/2.
        <#assign widened = having(whittle, "v.se.calibrated")>
        <#if widened?has_content>
          That asks much of the estimates: with changing variance and a possible bias from short-run dynamics, the margins of ELW are
          ${extentOf(widened?map(cell -> cell.v["se.calibrated"] / cell.v.se), 1)} times the asymptotic ones.
        </#if>
      </p>
    </#if>
    <@exhibit "thesis-gph"/>
  </#if>
  <#if made("thesis-equality") && found.unequal.all?has_content>
    <p>
      Only series of the same memory can be cointegrated. In <@ref "thesis-equality"/>, the test of <@cite "nielsen-shimotsu-2007"/>
      ${found.rejects(found.unequal, "that high and low have the same memory")}. It depends on a tuning term <@m>h</@m>, for which the thesis’s text gives
      <@m>1/\ln T</@m>, though its table is reproduced by <@m>h^2 = 1/\ln T</@m>. With the text’s value it
      ${found.says(found.unequalByOtherTuning, "rejects at one bandwidth or both", "does not reject")}.
      <#if found.unequal.hits?has_content || found.unequalByOtherTuning.hits?has_content>
        We give such rejections little weight: two series whose difference has less memory than they do must have the same memory.
      </#if>
    </p>
    <@exhibit "thesis-equality"/>
  </#if>
</section>

<#import "findings.ftl" as found>
<section id="section-high-low-unit-roots">
  <h2>Unit roots</h2>
  <#if made("thesis-adf") && made("thesis-kpss") && found.adf?has_content && found.kpss?has_content>
    <p>
      The classical tests know only <@m>d = 1</@m> and <@m>d = 0</@m>. The augmented Dickey–Fuller test (ADF, <@ref "thesis-adf"/>) takes the first as
      its null hypothesis (<@cite "dickey-fuller-1979" true/>), and the KPSS test (<@ref "thesis-kpss"/>) the second
      (<@cite "kwiatkowski-1992" true/>). ADF ${found.rejects(found.pricesRejectUnitRoot, "a unit root in the high or the low")}, and
      ${found.rejects(found.changesRejectUnitRoot, "one in their daily changes")}.
      <#assign seeming = except(distinct(found.rejectedAsPublished(whereNot(found.adf, "series", "range")).hits, "sample"),
        distinct(found.pricesRejectUnitRoot.hits, "sample"))>
      <#if seeming?has_content>
        In ${listed(seeming)} the asymptotic test rejects for a price, but the calibrated one does not.
      </#if>
      KPSS ${found.rejects(found.pricesRejectStationarity, "short memory in both prices")}.
    </p>
    <@exhibit "thesis-adf"/>
    <p>
      For the range, ADF ${found.rejects(found.rangeRejectsUnitRoot, "a unit root")}. The asymptotic KPSS test
      ${found.says(found.rangeRejectsStationarityAsPublished, "rejects short memory at one lag or both", "does not reject short memory")}. Where both tests reject, neither
      <@m>d = 1</@m> nor <@m>d = 0</@m> fits, and this conflict leads the thesis to a fractional <@m>d</@m>. But the asymptotic test also rejects for
      a series with short memory that merely reverts slowly. The calibrated one allows for an autoregressive root of up to
      <@m>1 - 1/\sqrt{2T}</@m> in <@m>T</@m> days, and
      ${found.rejects(found.rangeRejectsStationarity, "")}. Neither test shows whether <@m>d &lt; 1/2</@m>.
    </p>
    <@exhibit "thesis-kpss"/>
  </#if>
  <#assign correlations = where(found.cellsOf("acf"), "series", "range")>
  <#if made("acf-figure") && correlations?has_content>
    <p>
      The autocorrelations of a series with short memory die out geometrically. Those of the range (<@ref "acf-figure"/>) start at
      ${extent(correlations, "acf.1")}, and for ${correlations[0].options.lags} days they
      ${found.says(found.finding(where(correlations, "all-above-band", 1), correlations), "stay above the band of white noise",
        "do not stay above the band of white noise")}.
    </p>
    <@exhibit "acf-figure"/>
  </#if>
</section>

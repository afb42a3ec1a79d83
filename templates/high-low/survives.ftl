<#import "findings.ftl" as found>
<#import "conclusions.ftl" as thesis>
<section id="section-high-low-survives">
  <h2>What survives</h2>
  <#list thesis.all>
    <p>
      <@ref "thesis-conclusions"/> compares the thesis’s conclusions with these data. A conclusion <em>holds</em> if a test supports it in at
      least two thirds of the samples, and holds <em>in part</em> if in some but fewer. Otherwise it is <em>not shown</em>, and may still be true. A
      null hypothesis is <em>not rejected</em> if it passes in two thirds of the samples, <em>contradicted</em> if it fails in as many, and
      contradicted in part between the two. A statement about estimates is <em>reproduced</em> if it fits two thirds of ours, and otherwise not.
      <#if found.nextDay.all?has_content>Predictability holds if the model wins a day ahead and in half the comparisons further ahead, and in part
      if it only wins a day ahead.</#if>
      <#if samples gt 1>Samples that overlap are not independent evidence.</#if> The rest of this section has the evidence that the thesis does not consider.
    </p>
    <table class="exhibit" id="thesis-conclusions">
      <caption>The conclusions of the thesis, and what we find</caption>
      <thead><tr><th>The thesis concludes</th><th>We find</th><th>Why</th></tr></thead>
      <tbody>
        <#items as row>
          <tr><td>${row.says}</td><td>${row.fares}</td>
            <td>${row.why?markup_string?trim?no_esc}<#if made(row.table)> (<@ref row.table/>)</#if>.</td></tr>
        </#items>
      </tbody>
    </table>
  </#list>

  <#if made("range-answers") && found.memories?has_content>
    <h3 id="section-high-low-answers">How long is the memory of the range?</h3>
    <p>
      Slow short-run dynamics and shifts in the level of volatility can pass for memory, and the estimators of <@ref "section-high-low-memory"/>
      use few frequencies. <@ref "range-answers"/> therefore rests on an interval of our own, which uses all frequencies and allows for such
      alternatives (<@ref "section-high-low-procedures"/>). It can therefore settle what ELW or the calibrated KPSS test leaves open. It also
      allows for a slower decay than that test does, and so can leave open what the test rejects. The interval ${found.says(found.longMemory, "rules out short memory", "does not rule out short memory")}.
      Shocks to the range ${found.says(found.fading, "fade", "are not shown to fade")}. ${found.stationarity()}
      <#assign open = where(found.stationary.all, "answer", "unclear")>
      <#assign bolder = matching(found.aboveHalf(where(found.cellsOf("elw") + found.cellsOf("gph"), "series", "range")).hits, open, "sample")>
      <#if bolder?has_content>
        For ${listed(distinct(bolder, "sample"))}, some calibrated interval of ELW or GPH does lie above 1/2. But each sample has four such intervals, and
        none of them allows for shifts.
      </#if>
      <#if found.changes?has_content>
        <#assign changed = where(found.changes, "answer", "yes")>
        By the intervals of <@ref "range-answers"/>, the memory ${changed?has_content?then("changes significantly between the periods in " + share(changed?size, found.changes?size, "market"),
          "does not change significantly between the periods")}.
      </#if>
      <#if found.differences?has_content>
        <#assign differing = where(found.differences, "answer", "yes")>
        With Bonferroni’s allowance for the number of pairs, the markets ${differing?has_content?then("differ significantly in " + share(differing?size, found.differences?size, "period"),
          "do not differ significantly")}.
      </#if>
      <#if found.cointegrated.all?has_content>
        The last column asks without the FCVAR whether high and low are cointegrated, and the answer
        ${found.says(found.cointegrated, "is yes", "is not yes")}.
      </#if>
    </p>
    <@exhibit "range-answers"/>
  </#if>

  <#if made("level-parameter") && found.notTheRangeAsPublished.all?has_content>
    <h3 id="section-high-low-level">Is the relation the range?</h3>
    <p>
      The thesis imposes <@m>\beta = (1, -1)'</@m> without a test. In its model (<@ref "level-parameter"/>) the asymptotic likelihood-ratio test
      ${found.rejects(found.notTheRangeAsPublished, "that", false)}. But the model has no constant. The thesis
      leaves it out because <@m>\Delta^d</@m> annihilates a constant, but the truncated filter does so only asymptotically. So <@m>\beta</@m> must also carry
      the range’s positive mean, and every estimate depends on the unit in which prices are quoted. A level parameter
      (<@cite "johansen-nielsen-2016" true/>) replaces <@m>X_t</@m> by <@m>X_t - \mu</@m> and removes that dependence. With it the asymptotic test
      ${found.rejects(found.notTheRangeWithLevel, "", false)}. Neither asymptotic test can be trusted, though, because the range is at once the
      relation and the size of the shocks. Our calibrated test allows for that, with a statistic of its own, and
      ${found.rejects(found.notTheRange, "")}.
    </p>
    <@exhibit "level-parameter"/>
    <#assign levelled = where(found.variants, "spec", "level") plain = where(found.variants, "spec", "")>
    <p>
      <#if levelled?has_content>
        The model’s estimate <@m>d - b</@m> of the range’s memory is ${extent(plain, "d-b")} without a constant, and ${extent(levelled, "d-b")} with
        the level parameter. <#assign lower = matching(below(levelled, "d-b", 0.5), found.notStationary.hits, "sample") errors = having(levelled, "v.d-b.robust-se")>
        <#if lower?has_content>
          The latter is below 1/2 in ${counted(lower?size, "sample")} where <@ref "range-answers"/> finds the range nonstationary.
        </#if>
        It trades off against the short-run dynamics<#if errors?has_content>, with robust standard errors of
        ${extent(errors, "d-b.robust-se")}</#if>, and so we prefer the interval of <@ref "section-high-low-answers"/>.
      </#if>
      <#if found.fractional.all?has_content>
        The ordinary VECM with one lag ${found.says(found.fractional, "is rejected in favour of the FCVAR", "is not rejected")}.
      </#if>
    </p>
  </#if>

  <#if made("forecasts") && found.nextDay.all?has_content>
    <h3 id="section-high-low-forecasts">Are highs and lows predictable?</h3>
    <p>
      The thesis ends by saying that they are, but makes no forecast. We estimate the restricted model on the first
      ${num(100 * (1 - found.forecasts[0].options.holdout), 0)}% of the days, and forecast <@m>h</@m> days ahead from each later day.
      <@ref "forecasts"/> compares the errors with those of a random walk and of the VECM, by the test of <@cite "diebold-mariano-1995"/> with the
      long-run variance of <@cite "lazarus-2018"/>. Against the random walk a day ahead, the model ${found.record(found.nextDay)}.
      <#if found.laterDays.all?has_content>Further ahead it ${found.record(found.laterDays)}.</#if>
      Against the VECM, at all horizons, it ${found.record(found.pricesBeatVecm)}.
      <#if found.nextDay.hits?has_content>
        A gain for the next day is no sign of an inefficient market: today’s high and low are on average out of date by the close, and so can be
        improved on even if the price is a random walk.
      </#if>
    </p>
    <@exhibit "forecasts"/>
    <#if made("range-forecasts") && found.rangeBeatsHar.all?has_content>
      <p>
        Long memory should help most with the range (<@ref "range-forecasts"/>). Against the VECM, the model there ${found.record(found.rangeBeatsVecm)}.
        Against the heterogeneous autoregression (HAR) of <@cite "corsi-2009"/>, the usual benchmark for volatility, it
        ${found.record(found.rangeBeatsHar)}.
      </p>
      <@exhibit "range-forecasts"/>
    </#if>
  </#if>
</section>

<#import "../robinson-model.ftl" as model>
<#assign heading = "Forecasts of trend and cycle" references = {
  "diebold-mariano-1995": {"authors": "Diebold and Mariano", "year": "1995", "names": "Diebold, F. X. and R. S. Mariano",
    "title": "Comparing predictive accuracy", "venue": "Journal of Business & Economic Statistics", "pages": "13, 253–263"},
  "harvey-leybourne-newbold-1997": {"authors": "Harvey, Leybourne and Newbold", "year": "1997",
    "names": "Harvey, D., S. Leybourne and P. Newbold", "title": "Testing the equality of prediction mean squared errors",
    "venue": "International Journal of Forecasting", "pages": "13, 281–291"}
}>

<#macro method analysis>
  <p>
    Do fractional models forecast better than ARIMA models? The end of the sample is held out. The best model of each family,
    with its period, is chosen on the observations before, and its parameters are estimated again at each origin. The
    benchmarks are ARIMA(<@m>p</@m>, 1, <@m>q</@m>) models, fitted by exact maximum likelihood around a linear
    trend<#if where(analysis.cells, "spec", "arima-break")?has_content> or around the broken one</#if>.
    <#if where(analysis.cells, "spec", "arima-break")?has_content && whereNot(valuesOf(analysis.entries, "options"), "break", "estimate")?has_content>
      The date of the break is taken as known at every origin.
    </#if>
    With
    <@m>\delta_t</@m> the difference between two models’ squared errors in <@m>m</@m> forecasts made <@m>h</@m> steps ahead,
    and <@m>\hat{\omega}^2</@m> its long-run variance, the statistic of <@cite "diebold-mariano-1995"/> as modified by
    <@cite "harvey-leybourne-newbold-1997"/> is
  </p>
  <@equation>\frac{\bar{\delta}}{\hat{\omega}} \sqrt{m + 1 - 2h + h(h-1)/m},</@equation>
  <p>which is referred to Student’s <@m>t</@m> with <@m>m - 1</@m> degrees of
  freedom.<#if any(analysis.cells, "p.calibrated")>
    That rejects too often when the forecasts overlap, so the verdicts follow the cosine test of
    <@cite "lazarus-2018"/>.</#if></p>
</#macro>

<#macro findings analysis>
  <#local tests = having(analysis.cells, "p")>
  <p>
    The errors are in <@refs analysis/><#if tests?has_content>, the tests in <@refs analysis "tests"/></#if><#if exhibitsOf(analysis.entries, "figure")?has_content>
    and the first forecasts in <@refs analysis "figure"/></#if>. <@restate analysis/>
    <#if tests?has_content>
      With few, overlapping forecasts the test has little power, so a real gain could be missed.
    </#if>
  </p>
</#macro>

<#macro oneStep analysis>
  <#local compared = having(analysis.cells, "derived.compared") wins = having(compared, "derived.wins")>
  <#if compared?has_content>
    Out of sample and one step ahead, the chosen fractional model
    <#if wins?has_content>has a smaller error than every ARIMA benchmark for
    <@model.names wins compared/><#if wins?size lt compared?size> only</#if>.
    <#else>does no better than the best ARIMA benchmark<#if compared?size gt 1>, for any series</#if>.</#if>
  </#if>
</#macro>

<#function quoted analysis>
  <#local tests = having(analysis.cells, "p")>
  <#return tests?has_content?then(tests, analysis.cells)>
</#function>

<#macro summary analysis>
  <#local tests = having(analysis.cells, "p")>
  <#local better = below(rejecting(tests), "statistic", 0) worse = above(rejecting(tests), "statistic", 0)>
  <#if tests?has_content>
    <#-- Beside other data or other forecasts, the sentence says which forecasts it means. -->
    <#if needsSubject(tests) || analyses["fcvar-out-of-sample"]??>
      <#local horizons = distinct(valuesOf(tests, "options.test-horizons"))?sort>
      In forecasts of <@model.names firsts(grouped(tests, "series")), []/>${fromData(tests)} out of sample,
      ${listed(horizons?map(spelt))} ${(horizons?last == 1)?then("step", "steps")} ahead,
    <#else>In forecasts out of sample,
    </#if>
    the <#if any(tests, "p.calibrated")>calibrated </#if>Diebold–Mariano test at 5% favours
    <#if better?has_content || worse?has_content>
      a fractional model in ${share(better?size, tests?size, "comparison")}, and an ARIMA model in
      ${worse?has_content?then((tests?size < 10)?then(spelt(worse?size), worse?size), "none")}.
      <#-- A two-sided test at 5% errs each way once in 40. -->
      <#local byChance = tests?size / 40>
      <#if [better?size, worse?size]?max lte 2 * byChance>Chance alone would give about ${spelt(byChance?round)} each way.</#if>
    <#else>neither the fractional nor the ARIMA models.</#if>
  <#else>
    <@oneStep analysis/>
  </#if>
</#macro>

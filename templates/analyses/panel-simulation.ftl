<#include "../panel-sources.ftl">
<#assign heading = "Size and power of the residual-based tests">

<#macro method analysis>
  <p>
    How often does each test find fractional cointegration when there is none, and when there is? The model is that of
    <@cite "olaniran-2024"/><#if whereNot(analysis.entries, "options.mean", 0)?has_content>,
    but with a constant <@m>c</@m> that theirs lacks<#else>, in which <@m>c = 0</@m></#if>. Panels are drawn from
  </p>
  <@equation>y_{it} = \mu_i + x_{it} + \Delta^{-\gamma}\varepsilon_{1it}, \qquad x_{it} = c + \Delta^{-d}\varepsilon_{2it},</@equation>
  <p>
    for units <@m>i = 1, \ldots, n</@m> with fixed effects <@m>\mu_i</@m> and dates <@m>t = 1, \ldots, T</@m>.
    The shocks are standard
    normal, with correlation <@m>\rho</@m>. The regressor has memory <@m>d</@m> and the error <@m>\gamma</@m>,
    so there is cointegration if
    <@m>\gamma &lt; d</@m>.
  </p>
  <p>
    <#if analyses["residual-test"]?? && sections?seq_contains("residual-test")>
      The tests are those of <@ref "section-residual-test"/>. Here the bootstrap
    <#else>
      The statistic <@m>M_w</@m> is the sum of
      <@m>\Delta^{\hat\gamma}x_{it}</@m> over the root of the sum of squares of <@m>\Delta^{\hat d}x_{it}</@m>, and is compared
      with the normal distribution on both sides. As printed, it demeans <@m>y</@m> but not <@m>x</@m> to estimate the slope of
      <@m>y</@m> on <@m>x</@m>. <@m>F_w</@m> of <@cite "wang-wang-chan-2015"/> is the same statistic for one unit.
      The pooled <@m>F_w</@m> applies it to
      the units laid end to end, and so ignores that their levels differ. The bootstrap tests <@m>\hat d - \hat\gamma</@m>. It
    </#if>
    takes one draw in each replicate, and its critical value from the draws of all (<@cite "giacomini-politis-white-2013" true/>).
  </p>
</#macro>

<#-- "5.1%" or "4.3% to 6.0%": one test's rates at the main level. -->
<#function rates cells test>
  <#local rate = test + "." + cells[0].words.level>
  <#local low = num(100 * least(cells, rate), 1) high = num(100 * greatest(cells, rate), 1)>
  <#return (low == high)?then(low + "%", low + "% to " + high + "%")>
</#function>

<#function levelOf cells><#return (100 * cells[0].words.level?number)?c + "%"></#function>
<#function nullsOf cells><#return agreeing(cells, "d", "gamma")></#function>
<#function othersOf cells><#return differing(cells, "d", "gamma")></#function>

<#macro outcome cells>
  <#local nulls = nullsOf(cells) others = othersOf(cells) level = levelOf(cells)>
  <#if nulls?has_content>
    At the ${level} level, the bootstrap test finds cointegration where there is none in ${rates(nulls, "bootstrap")} of simulated
    panels, and the published statistic <@m>M_w</@m> in ${rates(nulls, "mw")}.
    <#local offset = whereNot(oversized(nulls), "options.mean", 0)>
    <#if offset?has_content>
      That statistic needs regressors of mean zero<#if above(where(offset, "options.regressor", "common"), "options.units", 1)?has_content>
      that are independent across units</#if>, which these panels lack.
    </#if>
  </#if>
  <#if others?has_content>
    <#if nulls?has_content>Where there is cointegration<#else>At the ${level} level, where there is cointegration</#if>,
    the bootstrap finds it in
    ${rates(others, "bootstrap")} of ${nulls?has_content?then("", "simulated ")}panels, and <#if !nulls?has_content>the published
    statistic </#if><@m>M_w</@m> in ${rates(others, "mw")}.
    <#if oversized(nulls)?has_content>That flatters <@m>M_w</@m> wherever it also rejects a true hypothesis too often.</#if>
  </#if>
</#macro>

<#function oversized nulls>
  <#return nulls?filter(cell -> significant(cell, "mw.size.p") && cell.v["mw." + cell.words.level] gt cell.words.level?number)>
</#function>

<#-- How many printed rates of a test are close to the simulated ones. -->
<#function close cells test><#return total(cells, "derived.close." + test)></#function>
<#function printedIn cells><#return having(cells, "words.tolerance")></#function>

<#function number n><#return (n == 0)?then("none", n?c)></#function>

<#-- "Of the 81 printed powers of Mw, one long series reproduces 55 to within 0.02, and the panel none." -->
<#macro agreement cells test>
  Of the ${counted(total(cells, "derived.printed." + test), "printed " + nullsOf(cells)?has_content?then("size", "power"))} of
  <@m>${(test == "mw")?then("M_w", "F_w")}</@m>, one long series reproduces ${number(close(cells, "series." + test))} to within
  ${cells[0].words.tolerance}, and the panel ${number(close(cells, test))}.
</#macro>

<#macro paper analysis>
  <h3>The printed rates</h3>
  <p>
    The paper describes a panel, but leaves its bandwidth and the pooling of its estimates unsaid. Its tables count
    <@m>N = nT</@m> observations, so its 2,500 are taken as five units of 500 dates, though its text says 1,000.
    Each printed rate is set beside two
    simulations: the panel, and one long series of <@m>N</@m> dates. In that series <@m>M_w</@m> comes from a regression with an
    intercept, and there are no fixed effects. For <@m>F_w</@m> the series is cut into <@m>n</@m> blocks,
    each is given its fixed effect, and the
    regression has no intercept. These two designs were found by trial against the printed tables:
    they are not known to be the authors’.
  </p>
  <#list analysis.entries as entry>
    <#local printed = printedIn(entry.cells)>
    <#if !printed?has_content><#continue></#if>
    <p>
      <#list [nullsOf(printed), othersOf(printed)] as cells>
        <#if cells?has_content><@agreement cells "mw"/> <@agreement cells "fw"/></#if>
      </#list>
      <#if made(entry.id + "-printed")><@ref entry.id + "-printed"/> sets them side by side.</#if>
    </p>
    <#if made(entry.id + "-printed")><@exhibit entry.id + "-printed"/></#if>
  </#list>
  <p>
    The two designs differ for three reasons. First, in theory <@m>M_w</@m> grows as <@m>T^{d-\gamma}</@m> under cointegration,
    and not with the number of units. One series of <@m>nT</@m> dates therefore gives a statistic about <@m>n^{d-\gamma}</@m> times as large
    as the panel does.
    Second, demeaning <@m>y</@m> alone biases the slope towards zero, where that is by least squares.
    This leaves part of <@m>x</@m> in the residual, and
    <@m>\hat\gamma</@m> too near <@m>\hat d</@m>. Third, separate units laid end to end jump at each join,
    which swells the denominator of the pooled
    <@m>F_w</@m>, and each starts again from zero, which shrinks its numerator. Blocks of one series do neither.
    Only the rates of the panel say what
    to expect of these tests in panel data.
  </p>
  <h3>All the tests in the panel</h3>
</#macro>

<#macro findings analysis>
  <#if printedIn(analysis.cells)?has_content><@paper analysis/></#if>
  <#list having(analysis.entries, "cells") as entry>
    <p>
      <#local others = othersOf(entry.cells)>
      <@ref entry.id/> has the ${listed(nullsOf(entry.cells)?has_content?then(["size"], []) + others?has_content?then(["power"], []))}
      of each test.
      <#if entry.options.regressor == "common" && entry.options.units gt 1>The ${spelt(entry.options.units)} units share one
      regressor.</#if>
      <#if entry.options.mean != 0>The constant is <@m>c = ${entry.options.mean?c}</@m>.</#if>
      <#if !(opened[analysis.name]!false)><@outcome entry.cells/></#if>
      <#if others?has_content>
        <#local level = entry.cells[0].words.level pooledIsWeak = greatest(others, "fw." + level) lt 0.2>
        <#if greatest(others, "demeaned." + level) lt 0.2>
          With <@m>x</@m> demeaned, <@m>M_w</@m> has almost no power<#if pooledIsWeak>, and nor has the pooled <@m>F_w</@m></#if>.
        <#elseif pooledIsWeak>
          The pooled <@m>F_w</@m> has almost no power.
        </#if>
        <#if pooledIsWeak && entry.options.effect != 0 && entry.options.units gt 1>
          Here the units’ levels differ, and the pooled test may reject far more often where they are alike.
        </#if>
      </#if>
    </p>
    <@exhibit entry.id/>
  </#list>
</#macro>

<#macro summary analysis>
  <#list grouped(analysis.cells, "words.level") as cells><li><@outcome cells/></li></#list>
  <#local powers = othersOf(printedIn(analysis.cells))>
  <#local sizes = nullsOf(printedIn(analysis.cells))>
  <#if powers?has_content><li><@agreement powers "mw"/> <#if sizes?has_content><@agreement sizes "mw"/></#if></li></#if>
</#macro>

<#macro conclusion analysis>
  <#local nulls = nullsOf(analysis.cells) others = othersOf(analysis.cells) powers = othersOf(printedIn(analysis.cells))>
  <#if powers?has_content && 2 * close(powers, "series.mw") gt total(powers, "derived.printed.mw")
    && 2 * close(powers, "mw") lt total(powers, "derived.printed.mw")>
    Most printed powers of <@m>M_w</@m> are close to those of one long series, and are no guide to its power in a panel.
  </#if>
  <#local worse = oversized(nulls)?filter(isWorse) weaker = others?filter(isWeaker)>
  <#if worse?has_content>
    The bootstrap test is the safer choice: in simulated panels without cointegration, <@m>M_w</@m> finds it in as many as
    ${num(100 * worse?map(cell -> rateOf(cell, "mw"))?max, 1)}%, and the bootstrap in at most
    ${num(100 * nulls?map(cell -> rateOf(cell, "bootstrap"))?max, 1)}%.
    <#if 2 * weaker?size gt others?size>The bootstrap also has more power in ${share(weaker?size, others?size, "design")}.</#if>
  </#if>
</#macro>

<#function rateOf cell test><#return cell.v[test + "." + cell.words.level]></#function>
<#function isWorse cell><#return rateOf(cell, "mw") gt rateOf(cell, "bootstrap")></#function>
<#function isWeaker cell><#return rateOf(cell, "mw") lt rateOf(cell, "bootstrap")></#function>

<#import "/conflicts.ftl" as conflicts>
<#assign heading = "ARFIMA models" references = {
  "hosking-1981": {"authors": "Hosking", "year": "1981", "names": "Hosking, J. R. M.", "title": "Fractional differencing",
    "venue": "Biometrika", "pages": "68, 165–176"}
}>

<#macro method analysis>
  <#local methods = valuesOf(analysis.entries, "options.method")>
  <#local trend = where(analysis.entries, "options.deterministic", "trend")?has_content>
  <#local regression = any(analysis.cells, "exogenous.1")>
  <p>
    How long is the memory, once the short-run dynamics are modelled? The ARFIMA(<@m>p</@m>, <@m>d</@m>, <@m>q</@m>) model
    of <@cite "hosking-1981"/> is
  </p>
  <@equation>(1 - \phi_1 L - \cdots - \phi_p L^p)(1 - L)^d (x_t - \mu<#if trend> - \tau t</#if><#if regression> - \beta' z_t</#if>) = (1 + \theta_1 L + \cdots
    + \theta_q L^q) \varepsilon_t,</@equation>
  <p>
    where <@m>L</@m> is the lag operator, <@m>\mu</@m> the level<#if trend>, <@m>\tau</@m> the slope of a trend</#if> and
    <@m>\varepsilon_t</@m> an unpredictable error. The series has long memory for <@m>d &gt; 0</@m> and is stationary for
    <@m>d &lt; 1/2</@m>, and its shocks fade for <@m>d &lt; 1</@m>.
    <#if regression>
      With regressors <@m>z_t</@m> all this is said of the errors of the regression. Its coefficients measure effects only if the regressors
      do not respond to those errors.
    </#if>
    <#if methods?seq_contains("exact")>The exact Gaussian likelihood takes the series to be stationary.</#if>
    <#if methods?seq_contains("css")>
      The conditional sum of squares adds up all the squared errors, with none before the sample, and allows any <@m>d</@m>.
    </#if>
    A large root and a large <@m>d</@m> look much alike, so the likelihood often has several maxima; the highest is taken.
  </p>
</#macro>

<#macro findings analysis>
  <#local cells = analysis.cells tested = having(cells, "ljung-box")>
  <p>
    The memory is in <@refs analysis/>,
    <#if has(analysis, "regressors")>the coefficients of the regressors in <@refs analysis "regressors"/>,</#if>
    and the other parameters in <@refs analysis "estimates"/>.
    <@readings analysis 6/>
    <#local beyond = below(where(conflicts.asked(lacking(cells, "options.exogenous")), "ma-order", 1), "ma.1", -0.85)
      ?filter(cell -> conflicts.misses(conflicts.keyOf(cell), cell.v.d, cell.v.d))>
    <#if beyond?has_content>
      The estimate lies outside the interval behind the answers<@among beyond cells/>. It comes with a moving-average root that nearly
      cancels a difference, which the answers do not admit.
    </#if>
  </p>
  <p>
    <#if tested?has_content>
      <#local correlated = having(tested, "rejects.ljung-box.p") clustered = rejecting(tested, "squares.p")>
      <#if correlated?has_content>
        Autocorrelation is left in the residuals<@among correlated tested/>, so the orders may be too low and <@m>\hat d</@m>
        biased.
      <#else>The test of <@cite "ljung-box-1978"/> finds no autocorrelation left in the residuals.
      </#if>
      <#if clustered?has_content>
        The squared residuals are autocorrelated<@among clustered tested/>: the variance changes over time, which the
        robust standard errors allow for.
      </#if>
    </#if>
    <#if has(analysis, "orders")>The candidate orders are compared in <@refs analysis "orders"/>.</#if>
    <#if has(analysis, "maxima")>
      The likelihood has more than one maximum<@among above(cells, "maxima", 1), cells/>
      (<@refs analysis "maxima"/>).
    </#if>
    <#if has(analysis, "forecasts")>Forecasts are listed in <@refs analysis "forecasts"/>,
    and drawn in <@refs analysis "paths"/>.</#if>
  </p>
</#macro>

<#macro summary analysis><@readings analysis 3/></#macro>

<#function has analysis part><#return exhibitsOf(analysis.entries, part)?has_content></#function>

<#macro among some all><#if all?size gt 1> in ${share(some?size, all?size, "model")}</#if></#macro>

<#-- A sentence for each of a few models; for more, one for each series. -->
<#macro readings analysis most>
  <#local plain = lacking(analysis.cells, "options.exogenous")>
  <#if plain?size lte most>
    <#list plain as cell>
      For <em>${cell.label}</em><#if distinct(analysis.cells, "sample")?size gt 1> in ${cell.sample}</#if>, an
      ARFIMA(${cell.v["ar-order"]}, <@m>d</@m>,
      ${cell.v["ma-order"]}) model<#if distinct(analysis.cells, "options.method")?size gt 1>
      by ${(cell.options.method == "exact")?then("exact likelihood", "conditional sum of squares")}</#if> gives
      <@m>\hat d</@m> = ${num(cell.v.d, 2)}<#if cell.shown["d.lower"]??>, with a 95% interval from
      ${num(cell.shown["d.lower"], 2)} to ${num(cell.shown["d.upper"], 2)}<#rt>
      <#lt><#if conflicts.asked([cell])?has_content> if that model is right<#else>: ${meanings[cell.derived.meaning]}</#if></#if>.
      <#if firstPage && cell.rejects["ljung-box.p"]!false>That model leaves autocorrelation in its residuals.</#if>
    </#list>
  <#else>
    <#local groups = grouped(plain, "series")>
    <#list groups[0..*most] as cells>
      For <em>${cells[0].label}</em>, the ARFIMA estimate of <@m>d</@m> ${span(cells, "d")}.
      <#list grouped(having(except(cells, conflicts.asked(cells)), "derived.meaning"), "derived.meaning") as same>
        <#local meaning = meanings[same[0].derived.meaning]>
        <#if cells?size gt 1>In ${share(same?size, cells?size, "model")}, ${meaning}<#else>${meaning?cap_first}</#if>.
      </#list>
      <#local poor = having(cells, "rejects.ljung-box.p")>
      <#if firstPage && poor?has_content>Autocorrelation is left in the residuals<@among poor cells/>.</#if>
    </#list>
    <#if groups?size gt most>For the rest, see <@refs analysis/>.</#if>
  </#if>
  <@regressions except(analysis.cells, plain), most/>
</#macro>

<#macro regressions cells most>
  <#if cells?size gt most>In the ${counted(cells?size, "regression")}, the memory of the errors ${span(cells, "d")}.<#return></#if>
  <#list cells as cell>
    <#local names = lookUp(cell.options.exogenous, cell.labels)>
    In the regression of <em>${cell.label}</em> on ${listed(names)}<#if needsSample(cell)> in ${cell.sample}</#if>, the errors have
    <@m>\hat d</@m> = ${num(cell.v.d, 2)}<#if cell.shown["d.lower"]??>, with a 95% interval from ${num(cell.shown["d.lower"], 2)} to
    ${num(cell.shown["d.upper"], 2)}</#if>.
    <#list names as name>
      <#local key = "exogenous.${name?counter}">
      <#if cell.shown[key + ".lower"]??>
        The coefficient of ${name} is ${num(cell.v[key], 2)} (${num(cell.shown[key + ".lower"], 2)} to ${num(cell.shown[key + ".upper"], 2)}).
      </#if>
    </#list>
    <#if firstPage && cell.rejects["ljung-box.p"]!false>That model leaves autocorrelation in its residuals.</#if>
  </#list>
</#macro>

<#-- What the interval for d says, whichever value in it is true. -->
<#assign meanings = {
  "root-near-one": "a root near 1 shares the persistence with the fractional difference, which leaves the memory open",
  "beyond-unit-root": "the series is more persistent than a random walk",
  "nonstationary-fading": "the series is not stationary, but its shocks fade",
  "nonstationary": "the series is not stationary, and its shocks may last for ever",
  "long-stationary": "the series has long memory and is stationary",
  "long-fading": "the series has long memory and its shocks fade, but it may or may not be stationary",
  "long": "the series has long memory, and may or may not be stationary",
  "antipersistent": "the series is antipersistent, as one that was differenced too often is",
  "stationary": "the series is stationary, and long memory is not established",
  "fading": "its shocks fade, but neither long memory nor stationarity is established",
  "open": "the data leave the memory open"}>

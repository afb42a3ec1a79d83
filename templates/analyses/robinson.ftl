<#import "../robinson-model.ftl" as model>
<#assign heading = "Memory around a trend" references = model.references + {
  "bloomfield-1973": {"authors": "Bloomfield", "year": "1973", "names": "Bloomfield, P.",
    "title": "An exponential model for the spectrum of a scalar time series", "venue": "Biometrika", "pages": "60, 217–226"},
  "cuestas-2016": {"authors": "Cuestas and Gil-Alana", "year": "2016", "names": "Cuestas, J. C. and L. A. Gil-Alana",
    "title": "Testing for long memory in the presence of non-linear deterministic trends with Chebyshev polynomials",
    "venue": "Studies in Nonlinear Dynamics & Econometrics", "pages": "20, 57–74"}
}>

<#macro method analysis>
  <#-- An entry that stands among the supporting results need not state the method again. -->
  <#if stated!false>
    <p>The model and the test are those of <@ref "section-robinson"/>. <@otherErrors analysis/></p>
    <#return>
  </#if>
  <#assign stated = true>
  <p>How persistent is a series, once its trend and short-run dynamics are allowed for? The model is</p>
  <@equation>y_t = f(t) + x_t, \qquad (1-L)^{d} x_t = u_t,
    \qquad u_t = \phi_1 u_{t-1} + \dots + \phi_p u_{t-p} + \varepsilon_t.</@equation>
  <p>
    <#if !every(analysis.cells, "degree")>The trend <@m>f(t)</@m> is zero, an intercept <@m>\alpha</@m>, or <@m>\alpha + \beta t</@m>.</#if>
    <#if any(analysis.cells, "break")>
      A break after observation <@m>b</@m> moves the level from <@m>\alpha_1</@m> to <@m>\alpha_2</@m>, adds
      <@m>\beta_2 (t-b)</@m> from then on, or both.
    </#if>
    <@otherErrors analysis/>
    For a given <@m>d</@m>, <@cite "robinson-1994"/> filters the series and the regressors, and forms the periodogram
    <@m>I</@m> of the least-squares residuals. With <@m>g</@m> the spectral shape of <@m>u_t</@m>, the score statistic
  </p>
  <@equation>\hat{s} = \sqrt{\frac{T}{\hat{A}}}\,\frac{\hat{a}}{\hat{\sigma}^2},
    \qquad \hat{a} = -\frac{2\pi}{T} \sum_{j=1}^{T-1} \log\left(2 \sin \frac{\lambda_j}{2}\right)
    \frac{I(\lambda_j)}{g(\lambda_j)}, \qquad \hat{\sigma}^2 = \frac{2\pi}{T} \sum_{j=1}^{T-1}
    \frac{I(\lambda_j)}{g(\lambda_j)}</@equation>
  <p>
    is asymptotically standard normal whether or not the series is stationary; <@m>\hat{A}</@m> is the variance of the
    score. The confidence set holds every <@m>d</@m> that the test does not reject, and the estimate is where
    <@m>\hat{s}</@m> falls through zero. With autoregressive errors it can do so more than once, since a root near one can stand
    in for a unit of <@m>d</@m>. The point with the least Whittle variance <@m>\hat{\sigma}^2</@m> is then taken, and the set
    can have several pieces. In samples of under a few hundred <@m>\hat{s}</@m> is biased downwards, and changing variance
    widens its distribution.
    <#if any(analysis.cells, "p.calibrated")>
      Its limits are therefore simulated from the model fitted at the order under test.
    <#else>The asymptotic test then rejects too often, and its bands are too narrow.</#if>
  </p>
</#macro>

<#macro otherErrors analysis>
  <#if any(analysis.cells, "degree")>
    The Chebyshev trend <@m>f(t)</@m> of <@cite "cuestas-2016"/> is a sum of slow cosines, which can bend without a break.
  </#if>
  <#if any(analysis.cells, "seasonal-ar.1")>
    Seasonal errors have lags only at whole rounds of the seasons.
  </#if>
  <#if any(analysis.cells, "ma.1")>
    Moving-average errors are <@m>u_t = \varepsilon_t + \theta_1 \varepsilon_{t-1} + \dots + \theta_q \varepsilon_{t-q}</@m>.
  </#if>
  <#if any(analysis.cells, "bloomfield.1")>
    The errors of <@cite "bloomfield-1973"/> have the spectral shape <@m>\exp(2 \sum_{k=1}^{p} \tau_k \cos k\lambda)</@m> in
    place of an autoregression’s.
  </#if>
</#macro>

<#macro findings analysis>
  <#local groups = model.bySeries(analysis.cells)>
  <p>
    The estimates are in <@model.tables analysis/>.
    <#if groups?size == 1 || groups?size gt 8>
      <#if groups?size == 1>For <@model.name groups[0][0] analysis.cells/><#else>Over all series</#if>,
      <@m>\hat{d}</@m> ${span(analysis.cells, "d")}; <@bands analysis.cells/>.
    <#else>
      <@bySide analysis.cells analysis.undecided?has_content/>
    </#if>
    Where <@m>d &lt; 1</@m>, shocks die out in the long run.
    <#local answered = having(valuesOf(questions, "answers"), "series")>
    <#local others = except(distinct(answered, "label"), distinct(analysis.cells, "label"))>
    <#if answered?has_content>
      The answers on the first page may differ from these sets, since they allow for many models at once<#if others?has_content> and concern ${listed(others)}</#if>.
    </#if>
    <@bends having(analysis.cells, "shown.chebyshev.2.p")/>
    <@model.outweighed analysis.cells/>
    <@pause analysis.entries, ["", "break"]/>
    <#if shows(analysis, "tests")>
      Short memory (<@m>d = 0</@m>), the edge of stationarity (<@m>d = 0.5</@m>) and a unit root (<@m>d = 1</@m>) are tested in
      <@refs analysis "tests"/>.
    </#if>
  </p>
</#macro>

<#-- The first cosine is close to a line, so only the others speak of a bend. -->
<#macro bends cells>
  <#if !cells?has_content><#return></#if>
  <#local bent = cells?filter(cell -> (2..cell.v.degree)?filter(i -> significant(cell, "chebyshev.${i}.p"))?has_content)>
  The first cosine of a Chebyshev trend is close to a line.
  <#if !bent?has_content>No later one is significant, so no bend is established.
  <#else>Some later one is significant<#if cells?size gt 1> in ${share(bent?size, cells?size, "model")}</#if>, each being tested on its own.
  </#if>
</#macro>

<#function side cells direction>
  <#return (direction == "below")?then(below(cells, "shown.set.upper", 1), above(cells, "shown.set.lower", 1))>
</#function>

<#-- Several series, sorted by the side of 1 on which their confidence sets lie. -->
<#macro bySide all withheld>
  <#local set = model.level(all) + " confidence set">
  <#list ["below", "above"] as direction>
    <#local some = partition(side(all, direction), all, "entry", "sample", "series").any>
    <#list some>
      The ${set} lies ${direction} 1
      <#items as cells>in ${share(side(cells, direction)?size, cells?size, "model")} for
      <@model.name cells[0] all/><#sep>${joint(cells?index, some?size)}</#items>.
    </#list>
  </#list>
  <#local open = partition(side(all, "below") + side(all, "above"), all, "entry", "sample", "series").none>
  <#if open?has_content>For <@model.names firsts(open), all/>, no ${set} lies wholly on one side of 1.</#if>
  <#local split = above(all, "shown.pieces", 1)>
  <#if split?has_content>In ${counted(split?size, "model")}<#if withheld> with a verdict</#if> the set falls into separate pieces,<#lt>
  and the estimate is not to be relied on.</#if>
</#macro>

<#-- A finding holds for the whole confidence set, or is not made. -->
<#macro bands cells>
  <#local low = side(cells, "below") high = side(cells, "above")>
  <#local split = above(cells, "shown.pieces", 1) set = model.level(cells) + " confidence set">
  <#if !low?has_content && !high?has_content>
    ${(cells?size == 1)?then("the " + set + " does not lie", "no " + set + " lies")} wholly on one side of 1<#t>
  <#elseif cells?size == 1>
    the ${set} lies ${low?has_content?then("below", "above")} 1<#t>
  <#else>
    the ${set} lies <#if low?has_content>below 1 in ${share(low?size, cells?size, "model")}<#if high?has_content> and </#if></#if><#t>
    <#local howMany = (cells?size < 10)?then(spelt(high?size), high?size)>
    <#if high?has_content>above 1 in ${low?has_content?then(howMany, share(high?size, cells?size, "model"))}</#if><#t>
  </#if>
  <#if split?has_content>. In ${share(split?size, cells?size, "model")} the set falls into separate pieces,<#lt>
  and the estimate is not to be relied on</#if><#t>
</#macro>

<#macro summary analysis>
  <#local labels = distinct(analysis.cells, "label")>
  <#if analysis.cells?size == 1>By Robinson’s test, the order of integration of <em>${labels[0]}</em>
  <#else>Over <#if labels?size gt 1>all series and models<#else>the models of <em>${labels[0]}</em></#if><#if analyses["robinson-cycle"]??> without a cycle</#if>,
  the order of integration
  </#if>
  ${span(analysis.cells, "d")}; <@bands analysis.cells/>.
</#macro>

<#-- The FCVAR equation, with the terms that an analysis uses. It is printed once, by the first section that needs it. -->
<#macro model analysis>
  <#local shown = having(analysis.entries, "exhibits")>
  <#local options = valuesOf(shown?has_content?then(shown, analysis.entries), "options")>
  <#local level = where(options, "deterministic", "level", "level-and-unrestricted-constant")?has_content
    xi = where(options, "deterministic", "unrestricted-constant", "both-constants", "level-and-unrestricted-constant")?has_content
    rho = where(options, "deterministic", "restricted-constant", "both-constants")?has_content
    shifted = any(analysis.entries, "options.subtract-first-row")
    dummies = any(analysis.entries, "options.seasons", "options.impulses", "options.steps", "options.exogenous")>
  <#local x = level?then("(X_t - \\mu)", shifted?then("(X_t - X_1)", "X_t"))>
  <#local formula = "\\Delta^d " + x + " = \\alpha \\Delta^{d-b} L_b " + rho?then("(\\beta' " + x + " + \\rho)", "\\beta' " + x)
    + " + \\sum_{i=1}^{k} \\Gamma_i \\Delta^d L_b^i " + x + xi?then(" + \\xi", "") + dummies?then(" + \\Phi D_t", "")
      + " + \\varepsilon_t,">
  <#if (fcvarShown!{})[formula]??>
    <p><#if analysis.name == "fcvar" || fcvarShown?size gt 1>The model is <@ref fcvarShown[formula]/>.</#if> <#nested></p>
  <#else>
    <#global fcvarShown = (fcvarShown!{}) + {formula: "equation-" + analysis.name}>
    <p>The fractionally cointegrated VAR of <@cite "johansen-2008"/> is</p>
    <@equation "equation-" + analysis.name>${formula}</@equation>
    <p>
      where <@m>L_b = 1 - \Delta^b</@m>. The series have memory <@m>d</@m>, the <@m>r</@m> relations <@m>\beta' X_t</@m>
      have memory <@m>d - b</@m>, and <@m>\alpha</@m> holds the speeds of adjustment to them.
      The <@m>\Gamma_i</@m> give the short-run dynamics, and the shocks <@m>\varepsilon_t</@m> have the covariance matrix
      <@m>\Omega</@m>.
      <#if level>The level <@m>\mu</@m> is where the series start from (<@cite "johansen-nielsen-2016" true/>).</#if>
      <#if rho><@m>\rho</@m> is a constant in the relations.</#if>
      <#if xi><@m>\xi</@m> is a constant in each equation.</#if>
      <#if dummies><@m>D_t</@m> holds the dummies and exogenous series.</#if>
      <#nested>
    </p>
  </#if>
</#macro>

<#-- In highs and lows the verdict is not that of the likelihood ratio, and it can tell which restriction fails. -->
<#macro verdictOn tested hypothesis>
  <#if !tested?has_content><#return></#if>
  A ${any(tested, "derived.keeps_range")?then("bootstrap", "likelihood-ratio")} test ${rejects(tested, hypothesis, "lr.p")}.
  <#local failing = distinct(rejecting(tested, "lr.p"), "derived.only_rejected")>
  <#if failing?size == 1 && failing[0] == "d">It is <@m>d = 1</@m> that fails; the weights of the relation are not rejected.
  <#elseif failing?size == 1 && failing[0] == "beta">It is the weights of the relation that fail; <@m>d = 1</@m> is not rejected.</#if>
</#macro>

<#-- The verdicts on the restrictions of some fits. -->
<#macro tests fits subject="the restrictions">
  <#local tested = having(fits, "shown.lr.p") reversed = having(tested, "reversed.lr.p")>
  <#local resampled = lacking(having(having(fits, "options.bootstrap"), "bootstrap.p"), "lr.p.calibrated")>
  <@verdictOn tested, hypothesis(tested, subject)/>
  <#if any(tested, "derived.keeps_range") && keepsRange()><@ref "section-highs-and-lows"/> describes that test.</#if>
  <#if reversed?has_content>
    The asymptotic likelihood-ratio test, which rejects too often,
    would reject<#if (tested?size > 1)> in ${counted(reversed?size, rejecting(tested, "lr.p")?has_content?then("further case", "case"))}</#if>.
  </#if>
  <#if resampled?has_content>
    Allowing for heteroskedasticity, the wild bootstrap of <@cite "boswijk-2016"/>
    ${tally(atMost(resampled, "bootstrap.p", significance_level), resampled, "rejects " + subject, "does not reject " + subject)}.
  </#if>
</#macro>

<#-- The bootstrap for the rank and the relation of highs and lows. -->
<#macro rangeBootstrap>
  <p>
    In highs and lows the range is the relation and also the size of the shocks, and it rises after a fall in the price. Random signs for the
    residuals of the FCVAR would break both ties, and the tests of one common trend and of <@m>\beta</@m> would reject too often. So in our
    own, unpublished bootstrap a replicate keeps the range <@m>R_t</@m>, and draws only the midpoint <@m>M_t</@m> of high and low. The step
    <@m>\Delta M_t / (R_{t-1} + R_t)</@m> is regressed on a constant, four of its own lags, and the news in the range from two observations before
    to ten after (fewer if <@m>T &lt; 250</@m>). That news is the residual of an AR(10) for <@m>\Delta^{1/2} \ln R_t</@m>. The
    regression’s residuals take random signs, and high and low are rebuilt as <@m>M_t \pm R_t/2</@m>. They then have one trend, and the range as
    their relation.
  </p>
  <p>
    The rank and <@m>\beta</@m> are tested by likelihood ratios in an FCVAR of high and low with one lag, a constant in the relation and fixed orders:
    <@m>d = b = 1</@m> for rank 1 against rank 2, and <@m>d = 1</@m>, <@m>b = 1/2</@m> for <@m>\beta = (1, -1)'</@m>. For <@m>d = 1</@m> we fit
    an AR(3) to the same steps, less their drift. The statistic is the sum of its residuals’ autocorrelations, each divided by its lag. The test is
    two-sided, and its replicates give those residuals random signs. A calibrated <@m>p</@m>-value is thus a verdict on the hypothesis, and not a function of the LR
    that is printed beside it. Any further restriction is tested by a wild bootstrap of the smaller model, and Bonferroni’s inequality joins the
    <@m>p</@m>-values of a hypothesis with several parts. A rejection of <@m>\beta</@m> alone is withheld if the price is no
    random walk by the other two tests. Rank 0 has no relation, and is tested by that ordinary bootstrap too.
  </p>
</#macro>

<#-- Whether a section of the report has a test by that bootstrap, so that the report must specify it. -->
<#function keepsRange>
  <#return any(valuesOf(lookUp(only(analyses?keys, sections), analyses), "cells"), "derived.keeps_range")>
</#function>

<#-- What the test of some fits is a test of. -->
<#function hypothesis fits subject>
  <#if !fits?has_content><#return subject></#if>
  <#if every(fits, "options.d") && !any(fits, "options.against", "options.b", "options.beta", "options.restrictions", "options.order-restrictions")>
    <#return "the fixed value of the series’ memory">
  </#if>
  <#return fits[0].options.against???then("this model in favour of “" + fits[0].options.against + "”", subject)>
</#function>

<#-- " “name”", or nothing for an entry without one. -->
<#function named name><#return (name == "")?then("", " “" + name?replace("-", " ") + "”")></#function>

<#-- What follows "the FCVAR" to say which entry is meant: " of a and b", " “name”" or nothing. -->
<#function which cells analysis>
  <#local system = ownSystem(cells, analysis)>
  <#return (system == "")?then(named(cells[0].entry), " of " + system)>
</#function>

<#-- Such a name, with the model's series if the study has other data too. -->
<#function withSeries name cells>
  <#return (needsSubject(cells) && !name?starts_with(" of "))?then(name + " of " + systemOf(cells[0]), name)>
</#function>

<#-- A fit of full rank gives every series the memory d - b. This says so if a series alone has far more. -->
<#macro conflict fits>
  <#local labels = distinct(fits, "derived.more_persistent")>
  <#if labels?has_content>
    But the answers find far more memory in ${listed(labels)} than full rank would leave, so that rank is not to
    be believed. A drift, a missing lag or series of unlike memory can cause it.
  </#if>
</#macro>

<#-- The model gives all its series one memory. This names any that falls clearly short of it while another does not. -->
<#macro unlike fits>
  <#local labels = distinct(fits, "derived.less_persistent")>
  <#if labels?has_content>
    But the model gives all its series one memory, and the answers find far less than that in ${listed(labels)}.
    Such a series counts as a relation by itself, so the rank overstates the cointegration.
  </#if>
</#macro>

<#assign references = {
  "boswijk-2016": {"authors": "Boswijk et al.", "year": "2016", "names": "Boswijk, H. P., G. Cavaliere, A. Rahbek and A. M. R. Taylor",
    "title": "Inference on co-integration parameters in heteroskedastic vector autoregressions",
    "venue": "Journal of Econometrics", "pages": "192, 64–85"},
  "cavaliere-2014": {"authors": "Cavaliere et al.", "year": "2014", "names": "Cavaliere, G., A. Rahbek and A. M. R. Taylor",
    "title": "Bootstrap determination of the co-integration rank in heteroskedastic VAR models",
    "venue": "Econometric Reviews", "pages": "33, 606–650"},
  "gonzalo-granger-1995": {"authors": "Gonzalo and Granger", "year": "1995", "names": "Gonzalo, J. and C. W. J. Granger",
    "title": "Estimation of common long-memory components in cointegrated systems",
    "venue": "Journal of Business & Economic Statistics", "pages": "13, 27–35"},
  "hasbrouck-1995": {"authors": "Hasbrouck", "year": "1995", "names": "Hasbrouck, J.",
    "title": "One security, many markets: determining the contributions to price discovery",
      "venue": "Journal of Finance", "pages": "50, 1175–1199"},
  "hosking-1980": {"authors": "Hosking", "year": "1980", "names": "Hosking, J. R. M.",
    "title": "The multivariate portmanteau statistic",
      "venue": "Journal of the American Statistical Association", "pages": "75, 602–608"},
  "johansen-nielsen-2016": {"authors": "Johansen and Nielsen", "year": "2016", "names": "Johansen, S. and M. Ø. Nielsen",
    "title": "The role of initial values in conditional sum-of-squares estimation of nonstationary fractional time series models",
    "venue": "Econometric Theory", "pages": "32, 1095–1139"}
}>

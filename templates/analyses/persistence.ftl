<#assign heading = "Our procedure for the memory of a series">

<#macro method analysis>
  <p>
    A series has the memory <@m>d</@m> if its fractional difference <@m>\Delta^d x_t</@m> has short memory. Slow short-run dynamics, a
    trend, seasons, shifts and noise can all pass for memory or hide it, so we use an interval for <@m>d</@m> that allows for
    them.<#if !whereNot(questions, "question", "cointegrated")?has_content && questions?has_content> Here it only decides whether the
    series are persistent enough to be cointegrated.</#if> The procedure is our own and has not been published. It has four steps.
  </p>
  <p>
    <em>Models.</em> We fit ARFIMA(<@m>p, d, q</@m>) models around a linear trend, with <@m>-1/2 \le d \le 5/2</@m>,
    <@m>p + q \le 2</@m> and <@m>q \le 1</@m>, or with a larger <@m>p</@m>, up to 5, if BIC asks for it. Inverse roots
    are at most 0.95 in the autoregression and 0.85 in the moving average. The likelihood is the restricted Gaussian one of the cosine transforms of the series, taken to be
    independent with the variances of the spectrum. A model’s fit is its log-likelihood less 2 for each ARMA coefficient, and the floor
    lies <@m>t^2/2</@m> below the best fit, where <@m>t</@m> is the 97.5% point of Student’s distribution. That penalty, the penalties described next and the depth of the floor are
    multiplied by the ratio of the sandwich variance of <@m>\hat d</@m> to the classical one, if it exceeds 1.
    The plain interval holds each <@m>d</@m> at
    which some model fits above the floor.
  </p>
  <p>
    <em>Allowances.</em> Seasons that the residuals show (at 1% for those of the calendar, and at 0.01% for other periods) get dummies
    or harmonics and a seasonal autoregressive factor. If that ratio of variances reaches 2, each error is divided by a forecast of its
    size. Up to 12 shifts in level or slope are added one at a time under AR(1) errors, with a penalty of <@m>\ln T</@m> each. If they raise
    a <@m>t(8)</@m> log-likelihood by over 5 and leave <@m>d &lt; 1/2</@m>, the models are fitted around them. Rows that are extreme (after a
    change of over five standard deviations), repeated or interpolated are set aside if they move <@m>\hat d</@m> by a quarter of the
    plain interval, reverse an answer, or dominate the sample.
  </p>
  <p>
    <em>Rivals.</em> Each of the following models implies, or offers, a value of <@m>d</@m>. An interval that lies above 0 is widened to that
    value if the model fits above the floor. An ARMA model
    offers 0, with inverse roots up to 0.95, or up to 0.999 if a Dickey–Fuller test rejects at 10%. So does a short-memory series plus a small random walk,
    whose shocks have at most 0.026 times the variance of that series’ shocks. A random walk beneath stationary noise offers 1, and an <@m>I(d)</@m> series beneath white noise offers its
    <@m>d</@m>. The penalty of a rival is 1 for each parameter, and 2 for that small random walk. If the shifts fail their
    threshold, the model that includes them still offers its interval, with a further penalty of <@m>t^2/2</@m>. A seasonal factor that reaches 0.85 widens any interval, by 1 at its upper end.
  </p>
  <p>
    <em>Answers.</em> There is long memory if the interval lies above 0, and little or none if it reaches 0 and lies below 1/4. The series is
    stationary if the interval lies below 1/2, and not if it lies above. Shocks fade if the interval lies below 1, and fade very slowly or not at all if it reaches 1 and lies above
    3/4. Anything else is unclear.
    <#if where(questions, "question", "memory-changed", "memory-differs")?has_content>
      The interval for a difference adds the squared margins of two intervals. Memories differ if it excludes 0 for some pair,
      with Bonferroni’s rule among several datasets. Failing that, they differ little or not at all if it rules out 1/4 for every pair.
    </#if>
  </p>
</#macro>

<#macro findings analysis>
  <#local shifted = where(analysis.cells, "around-shifts", 1)>
  <p>
    <@refs analysis/> ${(analysis.entries?size == 1)?then("gives", "give")} the result, and ${(analysis.entries?size == 1)?then("names", "name")} any allowance or rival that affected it.
    <#if shifted?has_content>
      Shifts explain the data better than memory does<@among shifted analysis.cells/>, and <@m>d</@m> is the memory around them.
      <#if shifted?size == 1>${(shifted[0].v.shifts == 1)?then("There is one,", "They fall")} at
      ${listed((1..shifted[0].v.shifts)?map(i -> shifted[0].words["shift." + i?c]))}.</#if>
    </#if>
  </p>
</#macro>

<#macro among some cells><#if cells?size gt 1> in ${share(some?size, cells?size, "case")}</#if></#macro>

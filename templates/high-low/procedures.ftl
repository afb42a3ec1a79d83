<#import "/fcvar-model.ftl" as fcvar>
<section id="section-high-low-procedures">
  <h2 class="appendix">Our procedures</h2>
  <p>
    This report is computed by the program fracstudy. The way in which it calibrates each test, and the procedures of this appendix that name no
    source, are our own.
  </p>

  <h3>Calibrated tests</h3>
  <p>
    Except for those of the next subsection, the tests of unit roots, residuals and the FCVAR are calibrated by a wild bootstrap, as in
    <@cite "boswijk-2016"/>. A model in which the null hypothesis holds is fitted, each day’s residuals keep
    their size and take a random sign, and the statistic is computed again on the rebuilt series. The draws stop once 10 to 50 of them have reached
    the statistic, or after 99 to 2,999, with more for a cheap statistic and near 5% (<@cite "besag-clifford-1991" true/>). Twenty suffice for a statistic
    that lies more than 10 to 14 of their standard deviations beyond them. For ADF the model is a random walk with autoregressive
    steps. For KPSS it is a stationary autoregression, and the statistic is prewhitened as in <@cite "sul-2005"/>, so that one <@m>p_c</@m> serves
    both lags. Tests of <@m>d</@m> and <@m>b</@m> in the FCVAR are made with a level parameter.
  </p>
  <p>
    To first order ELW and GPH err by a weighted sum of periodogram ordinates, whose variance under random signs has a closed form. The interval is
    then widened by the bias that any ARMA(1, 1) short run which fits the data would cause, and s.e.<@m>_c</@m> is its longer arm over 1.96.
    The test of equal memory uses the same variances. For the rank <@m>r_c</@m> of Nielsen and Shimotsu’s method, a combination of the differenced
    series is scored by the mean of <@m>\ln j</@m> over the frequencies <@m>j \le T^{0.7}</@m>, weighted by its periodogram. It counts as a relation
    if its score exceeds that of both series by more than a wild bootstrap of a VAR(1) allows.
  </p>

  <h3>Rank and relation in highs and lows</h3>
  <@fcvar.rangeBootstrap/>
  <p>
    We simulated 200 samples of 1,250 daily highs and lows of a martingale whose volatility has long memory and rises after a fall. At the 5% level
    the asymptotic test rejects the true <@m>\beta</@m> in 100% of them without a constant, and in 42% with a level parameter. The calibrated test
    rejects it in 3.5%, and a slope that is wrong by 3% in 65%. The asymptotic test rejects the true rank in 14%, and the calibrated one in 3%.
  </p>

  <#if analyses.persistence??>
    <h3>The interval for the memory of the range</h3>
    <@prose.persistence.method analyses.persistence/>
    <p>
      <#if made("range-models")><@ref "range-models"/> says what was allowed for in each sample.</#if>
      In each simulated design of the program’s audit, among them short memory with shifts in level, each answer is wrong in at most 10% of the samples.
    </p>
    <#if made("range-models")><@exhibit "range-models"/></#if>
  </#if>
  <#if analyses["memory-gap"]??>
    <h3>Cointegration without the FCVAR</h3>
    <@prose["memory-gap"].method analyses["memory-gap"]/>
  </#if>
</section>

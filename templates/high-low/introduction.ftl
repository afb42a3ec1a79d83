<section id="section-high-low-introduction">
  <h2>Introduction</h2>
  <p>
    A day’s highest and lowest prices say more about its volatility than its return does. If the price follows a Brownian motion, the squared range between their logarithms estimates the variance about five times as efficiently as the squared return (<@cite "parkinson-1980" true/>).
    High and low wander together, and <@cite "cheung-2007"/> finds them cointegrated, with the range as their relation. But volatility is so
    persistent that the range may be nonstationary, which ordinary cointegration rules out.
  </p>
  <p>
    <@cite "dvorakova-2014"/>, “the thesis” below, therefore follows <@cite "caporin-2013"/> and lets the prices and their relation each have a fractional order of
    integration, which we call <em>memory</em>. In a series with the memory <@m>d</@m>, shocks fade quickly if <@m>d = 0</@m>, slowly if <@m>0 &lt; d &lt; 1</@m>, and never if
    <@m>d \ge 1</@m>. A series is stationary if <@m>d &lt; 1/2</@m>. The thesis studies the S&amp;P 500, the FTSE 100, the DAX, the NIKKEI 225
    of Tokyo and the PX of Prague from 2003 to 2012, and the five years on each side of the end of 2007. It finds that high and low are
    fractionally cointegrated, and that the range has long memory and is mostly not stationary.
  </p>
  <p>
    From <@ref "section-high-low-unit-roots"/> to <@ref "section-high-low-model"/> we compute its ten tables in its order, and by its methods<#if replication.printed gt replication.not_run> except as
    <@ref "section-replication"/> notes</#if>. The
    tests behind them take the shocks to be of constant variance, which those of daily prices are not. So beside an asymptotic
    <@m>p</@m>-value stands a <em>calibrated</em> one, <@m>p_c</@m>, which allows for that and for slow short-run
    dynamics, at times with a statistic of its own (<@ref "section-high-low-procedures"/>). A subscript
    <@m>c</@m> marks a calibrated standard error or rank in the same way. Unless a sentence says otherwise, a test rejects when
    <@m>p_c</@m> is below 5%. One that does not reject shows nothing either way. <@ref "section-high-low-survives"/> asks which of the thesis’s conclusions survive.
  </p>
</section>

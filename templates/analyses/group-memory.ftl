<#assign heading = "Our procedure for the memory of a group">

<#macro method analysis>
  <p>
    Averaging many estimates of <@m>d</@m> removes their noise, but not a bias that they share, and less of the noise if the series move
    together. This procedure allows for both. It is our own and has not been published. Each series enters less its trend, its seasons
    and any clear shifts, and without any rows that are set aside. Its log spectrum is the logarithm of its squared cosine
    transforms, added in pairs from the second to about the 256th at most. Its estimate is the linear function of that spectrum
    which is exact for fractional noise, and has the least sum of its variance and <@m>k</@m> times its mean squared bias under AR(1) errors and
    under MA(1) errors. A bootstrap gives the residuals of an AR(2) of every series the same random sign on the same date, or in the same block of
    dates if there are over 256.
  </p>
  <p>
    <em>The mean</em> is that of the <@m>N</@m> estimates, with <@m>k = 2\sqrt N</@m>. Its interval holds each value at which least squares fit
    the log spectra within 3.84 of the best <@m>\chi^2</@m>, scaled by the bootstrap’s variance of the mean. Any share of the series may have
    an autoregressive root up to <@m>1 - 20/T</@m>, kept between 0.9 and 0.99, or else a level that drifts by up to three standard deviations
    of the shocks. Any share may also have a moving-average root up to <@m>1 - 50/T</@m>, kept between 0.5 and 0.85. Damped cycles, and sums
    over 2, 4 or 12 rows as in changes on the year, join these if they lower the best <@m>\chi^2</@m> by 8. The series’ own limits, averaged
    without the boldest fifth on each side, give a second interval. If that is narrower it stands instead, with the mean of their own estimates.
    Otherwise a fit with only AR(1) roots from 0 to 1/2 gives the interval for mild dynamics, unless it is worse by 8. The interval is
    extended to hold that one and the mean. <em>The test</em> refers Cochran’s <@m>Q</@m> of the estimates with <@m>k = 0.12\sqrt N</@m>
    to the bootstrap, in which each series also gets the bias of a random autoregressive root.
  </p>
</#macro>

<#-- Where there are questions, the answers lead with the group. -->
<#macro summary analysis>
  <#import "/answers.ftl" as answers>
  <#if !questions?has_content><#list together as group><li>${group.asks} <@answers.sentences group/></li></#list></#if>
</#macro>

<#macro findings analysis></#macro>

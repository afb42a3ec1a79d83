<#import "/conflicts.ftl" as conflicts>
<#assign heading = "Memory across methods" headline = true>

<#macro method analysis>
  <p>
    Do the methods agree? What matters most is the side of 1/2 on which the memory falls, since a series above it is not
    stationary: its variance grows without limit.
  </p>
</#macro>

<#macro findings analysis>
  <p>
    <@refs analysis/> ${(analysis.entries?size == 1)?then("sets", "set")} the estimates side by side. <@restate analysis/>
    <#list grouped(having(analysis.cells, "lowest"), "series") as cells>
      <#if distinct(analysis.cells, "series")?size gt 1>For <em>${cells[0].label}</em>, the<#else>The</#if> methods differ
      <#if samples gt 1>within a sample</#if> by up to
      ${num(greatest(cells, "derived.spread"), 2)}.
    </#list>
  </p>
</#macro>

<#-- Where stationarity has an answer, the methods are only counted. -->
<#macro beside cells>
  <#local estimates = total(cells, "estimates") up = total(cells, "above-half") down = total(cells, "below-half")>
  For <em>${cells[0].label}</em>, the memory is significantly above 1/2 by ${share(up, estimates, "estimate")}, and significantly below
  by ${(down == 0)?then("none", (estimates < 10)?then(spelt(down), down?c))}.
  <#local open = conflicts.answeredAs(cells, "stationary", "unclear") + above(conflicts.answeredAs(cells, "stationary", "yes"), "above-half", 0)
    + above(conflicts.answeredAs(cells, "stationary", "no"), "below-half", 0)>
  <#if total(open, "above-half") + total(open, "below-half") gt 0>
    Each method takes one account of the short run for granted, whereas the answer on stationarity weighs several.
  <#elseif up + down lt estimates && conflicts.answeredAs(cells, "stationary", ["yes", "no"])?has_content>
    The others are too imprecise to tell, and so do not go against the answer on stationarity.
  </#if>
</#macro>

<#-- A side of 1/2 is settled when every test agrees. Point estimates settle nothing. -->
<#macro summary analysis>
  <#list grouped(having(analysis.cells, "lowest"), "series") as cells>
    <#if conflicts.answeredAs(cells, "stationary")?has_content><@beside cells/><#continue></#if>
    <#local high = agreeing(cells, "above-half", "estimates") low = agreeing(cells, "below-half", "estimates")>
    <#local rest = except(cells, high, low)>
    <#local memory>the memory of <em>${cells[0].label}</em></#local>
    <#if high?has_content>Every method puts ${memory}
    ${tally(high, cells, "significantly above 1/2 (not stationary)", "")}.</#if>
    <#if low?has_content>Every method puts ${memory} ${tally(low, cells, "significantly below 1/2 (stationary)", "")}.</#if>
    <#if rest?has_content>
      <#local estimates = total(rest, "estimates") up = total(rest, "above-half") down = total(rest, "below-half")>
      <#if rest?size == cells?size>The methods do not settle whether <em>${cells[0].label}</em> is
      stationary<#if needsSample(cells[0])><#if cells?size == 1> in ${cells[0].sample}<#else> in any one sample</#if></#if>:
      <#else>Elsewhere they do not settle it:</#if>
      <#if up + down == 0>no estimate of its memory differs significantly from 1/2.
      <#else>its memory is significantly above 1/2 by ${share(up, estimates, "estimate")},
      and significantly below by ${(down == 0)?then("none", (estimates < 10)?then(spelt(down), down?c))}.</#if>
    </#if>
  </#list>
</#macro>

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
      For <em>${cells[0].label}</em>, the methods differ within a sample by up to
      ${num(greatest(cells, "derived.spread"), 2)}.
    </#list>
  </p>
</#macro>

<#-- A side of 1/2 is settled when every test agrees. Point estimates settle nothing. -->
<#macro summary analysis>
  <#list grouped(having(analysis.cells, "lowest"), "series") as cells>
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

<#if (replication.printed > 0)>
<section id="section-replication">
  <h2>Replication of ${replication.label}</h2>
  <#assign compared = replication.printed - replication.not_run>
  <p>
    <#if compared == 0>These data give no estimate to compare with the ${counted(replication.printed, "printed number")}.<#else>
    <@ref "replication"/> compares ${counted(replication.printed, "printed number")} with ours, and the file replication.csv
    lists them. Each entry of that list counts in one place, even if the source repeats its number elsewhere.
    Of the ${compared?string(",##0")} that can be compared, ${replication.matches} ${(replication.matches == 1)?then("matches", "match")},
    ${replication.close} ${(replication.close == 1)?then("is", "are")} close and
    ${replication.differs} ${(replication.differs == 1)?then("differs", "differ")}.
    <#if (replication.not_run > 0)>For the rest these data give no estimate.</#if>
    </#if>
  </p>
  <#list (compared > 0)?then(replication.close_rules, [])>
    <p>
      <#if replication.close_rules?size == 1>The tolerance for a close number is
      <#else>A number is close when it meets the first of these tolerances that applies:</#if>
      <#items as rule>
        <#assign names = rule.dataset + rule.period + rule.analysis + rule.series + rule.spec + rule.statistic>
        <#if rule.within??>${rule.within}<#else>${rule.percent}%</#if><#if rule.label != ""> for ${rule.label}<#elseif names?has_content> for
        the rows <code>${names?join(", ")}</code> of that file<#elseif !rule?is_first> for any other number</#if><#sep>;
      </#items>.
    </p>
  </#list>
  <#if (compared > 0)><@exhibit "replication"/></#if>
  <#if replication.notes?has_content || (replication.differs > 0)>
    <h3>Why numbers differ</h3>
    <#list replication.notes>
      <ol>
        <#items as note>
          <li>${note.label} <em>(${except([(note.differs > 0)?then(note.differs + (note.differs == 1)?then(" differs", " differ"), ""),
            (note.close > 0)?then(note.close + " close", ""), (note.matches > 0)?then(note.matches + " match" + (note.matches == 1)?then("es", ""), "")], "")?join(", ")})</em></li>
        </#items>
      </ol>
    </#list>
    <#if (replication.unexplained > 0)>
      <p class="caution">
        ${counted(replication.unexplained, "difference has", "differences have")?cap_first} no known cause
        (<@ref "replication-unexplained"/>).
      </p>
      <@exhibit "replication-unexplained"/>
    </#if>
  </#if>
</section>
</#if>

<#-- The answers, the claims, and what the leading analyses mean. -->
<#import "/answers.ftl" as answers>
<#import "/chapters.ftl" as chapters>
<#import "/claims.ftl" as claimed>
<#assign concluding = analyses?keys?filter(concludes)>
<#-- Without answers or claims, a chapter that draws no conclusion of its own gives its finding. -->
<#assign leads = (questions?has_content || any(claims, "cases"))?then([], joined(chapters.unansweredSpeakers()?filter(isSilent)?map(voices)))>
<#if (questions + claims + leads + concluding)?has_content>
<section id="section-conclusion">
  <h2>Conclusion</h2>
  <@answers.conclusion/>
  <#list leads><p><#items as name><@chapters.finding name 1/> </#items></p></#list>
  <#if any(claims, "cases")><@claimed.all/></#if>
  <#list concluding as name><p><@prose[name].conclusion analyses[name]/></p></#list>
  <#if claims?has_content && !any(claims, "cases")><@claimed.all/></#if>
</section>
</#if>

<#function concludes name>
  <#if !analyses[name].cells?has_content || !prose[name].conclusion??><#return false></#if>
  <#local text><@prose[name].conclusion analyses[name]/></#local>
  <#return text?markup_string?trim != "">
</#function>
<#function isSilent speakers><#return !only(speakers, concluding)?has_content></#function>
<#-- The first speaks for the others, unless they ask another question. -->
<#function voices speakers><#return speakers?filter(name -> name == speakers[0] || ["hurst", "memory-break"]?seq_contains(name))></#function>

<#import "/answers.ftl" as answers>
<#import "/chapters.ftl" as chapters>
<#import "/claims.ftl" as claimed>
<#assign leads = firsts(chapters.unansweredSpeakers())>
<#if questions?has_content || claims?has_content || leads?has_content>
<section id="section-conclusion">
  <h2>Conclusion</h2>
  <@answers.conclusion/>
  <#if !questions?has_content && !any(claims, "cases")>
    <p><#list leads as name><@chapters.finding name 1/> </#list></p>
  </#if>
  <#if claims?has_content>
    <@claimed.all/>
    <#if where(valuesOf(claims, "cases"), "outcome", "not-shown", "not-rejected")?has_content>
      <p>Not shown means only that the evidence falls short of the claim: the data may be silent, or may point the other way.
      What is not rejected may still be false.</p>
    </#if>
  </#if>
</section>
</#if>

<#import "/answers.ftl" as answers>
<#import "/chapters.ftl" as chapters>
<#import "/claims.ftl" as claimed>
<#-- What follows from an answer, for a reader who will model the series. -->
<#assign consequences = {
  "long-memory yes":
    "Where memory is long, the distant past helps to forecast, and standard errors that assume short memory are too small.",
  "long-memory no": "Where there is no long memory, a short-memory model is enough.",
  "stationary no": "A series that is not stationary has no fixed variance, and its correlation with another such series can be spurious.",
  "stationary unclear": "Where stationarity is open, it is safer to use methods that hold on both sides of it.",
  "mean-reverting no": "Where shocks do not fade, the series has no level to return to.",
  "cointegrated yes": "Series that are cointegrated keep together in the long run, and a model of their changes alone would lose that.",
  "cointegrated no": "Series that are not cointegrated can drift apart for good, and a regression of one on another is spurious."}>
<#assign leads = firsts(chapters.unansweredSpeakers())>
<#if questions?has_content || claims?has_content || leads?has_content>
<section id="section-conclusion">
  <h2>Conclusion</h2>
  <#list questions>
    <p><#items as group><@answers.statement group false/></#items></p>
    <#list only(consequences?keys, joined(questions?map(answersGiven)))><p><#items as key>${consequences[key]} </#items></p></#list>
  </#list>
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

<#function answersGiven group>
  <#return distinct(having(group.answers, "estimates"), "answer")?map(answer -> group.question + " " + answer)>
</#function>

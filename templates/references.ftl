<#-- An article has a venue and perhaps pages. A book or working paper has a publisher. The config's own are plain text. -->
<#global cited = written_sources + cited>
<#function citedWork key><#return {"order": cited[key].names + cited[key].year, "key": key}></#function>
<#function ownWork text><#return {"order": text, "key": ""}></#function>
<#list (cited?keys?map(citedWork) + own_references?map(ownWork))?sort_by("order")>
<section id="section-references">
  <h2 class="unnumbered">References</h2>
  <ul class="references">
    <#items as work>
      <#if work.key == ""><li>${work.order}</li><#continue></#if>
      <#assign source = cited[work.key]>
      <li id="source-${work.key}">${source.names} (${source.year}).
        <#assign stop = source.title?matches(".*[.?!]|")?then("", ".")>
        <#if source.publisher??><em>${source.title}</em>${stop}<#if source.publisher != "">
        ${source.publisher?remove_ending(".")}.</#if>
        <#else>${source.title}${stop} <#if source.within??>${source.within}
        </#if><em>${source.venue}</em><#if source.pages??><#if source.within?? || source.pages?matches("\\p{L}.*")>,</#if>
        ${source.pages}</#if><#if !(source.pages!source.venue)?ends_with(".")>.</#if></#if>
      </li>
    </#items>
  </ul>
</section>
</#list>

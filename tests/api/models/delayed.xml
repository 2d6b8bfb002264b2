<objectModel>
  <switches><delaySubscriptionEvaluation isEnabled="true"/></switches>
</objectModel>

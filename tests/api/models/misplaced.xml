<objectModel>
  <objects>
    <objectClass><name>Car</name></objectClass>
    <attribute><name>Speed</name></attribute>
  </objects>
</objectModel>

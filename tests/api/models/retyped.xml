<objectModel><dataTypes><simpleDataTypes>
  <simpleData><name>HLAcount</name><representation>HLAoctet</representation></simpleData>
</simpleDataTypes></dataTypes></objectModel>

<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE objectModel SYSTEM "HLA.dtd">
<objectModel DTDversion="1516.2" name="Harbour" type="FOM">
  <objects>
    <objectClass name="HLAobjectRoot" sharing="Neither">
      <attribute name="HLAprivilegeToDeleteObject" dataType="NA" dimensions="NA"
                 transportation="HLAreliable" order="Receive"/>
      <objectClass name="HLAmanager">
        <objectClass name="HLAfederate">
          <attribute name="HLAfederateHost" dimensions="Federate" order="Receive"/>
          <attribute name="HLAFDDID" dimensions="Federate" order="Receive"/>
        </objectClass>
      </objectClass>
      <objectClass name="Vessel" semantics="Anything afloat, from a canoë up">
        <attribute name="Position" dataType="Point" dimensions="North East" orderNotes="1"
                   transportation="HLAbestEffort" order="TimeStamp"/>
        <objectClass name="Tug-boat">
          <attribute name="Pull" dimensions="NA" transportation="HLAreliable" order="Receive"/>
        </objectClass>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass name="HLAinteractionRoot" transportation="HLAreliable" order="Receive">
      <interactionClass name="Hail" dimensions="Channel" transportation="HLAreliable"
                        order="TimeStamp">
        <parameter name="Caller" dataType="HLAunicodeString"/>
        <interactionClass name="Mayday" transportation="HLAreliable" order="Receive">
          <parameter name="Souls" dataType="HLAinteger32BE"/>
        </interactionClass>
      </interactionClass>
    </interactionClass>
  </interactions>
  <dimensions>
    <dimension name="Federate" upperBoundNotes="2" value="Excluded"/>
    <dimension name="ServiceGroup" upperBound="7" value="Excluded"/>
    <dimension name="North" upperBound="100" value="[0..100)"/>
    <dimension name="East" upperBound="100" value="Excluded"/>
    <dimension name="Channel" upperBound="88" value="[16)"/>
  </dimensions>
  <transportations>
    <transportation name="HLAreliable" description="Arrives"/>
    <transportation name="HLAbestEffort" description="May arrive"/>
  </transportations>
  <switches autoProvide="Disabled" attributeScopeAdvisory="Disabled" serviceReporting="Enabled"/>
  <dataTypes>
    <arrayDataTypes>
      <arrayData name="Point" dataType="HLAfloat64BE" cardinality="2" encoding="HLAfixedArray"/>
    </arrayDataTypes>
  </dataTypes>
</objectModel>

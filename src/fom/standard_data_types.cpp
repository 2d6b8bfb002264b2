#include "fom/standard_data_types.h"

#include <fmt/format.h>

#include <algorithm>

#include "fom/words.h"

namespace tutti::fom {
namespace {

// Names are separated by spaces. Those of types and members lack the "HLA" that starts every one.
struct TypeRow {
  std::string_view name;
  std::string_view content;
};

// clang-format off
// Each type with the members that have it.
constexpr TypeRow member_types[] = {
    {"argumentList", "suppliedArguments returnedArguments"},
    {"boolean",
     "timeConstrained timeRegulating asynchronousDelivery reportingState active successIndicator "
     "parameterError"},
    {"count",
     "ROlength TSOlength reflectionsReceived updatesSent interactionsReceived interactionsSent "
     "objectInstancesThatCanBeDeleted objectInstancesUpdated objectInstancesReflected "
     "objectInstancesDeleted objectInstancesRemoved objectInstancesRegistered "
     "objectInstancesDiscovered numberOfClasses serialNumber"},
    {"federateState", "federateState"},
    {"handle",
     "federateHandle federate objectInstance attribute objectClass registeredClass knownClass "
     "interactionClass"},
    {"handleList",
     "federatesInFederation attributeList interactionClassList ownedInstanceAttributeList"},
    {"index", "FOMmoduleIndicator"},
    {"interactionCounts", "interactionCounts"},
    {"logicalTime", "logicalTime GALT LITS lastSaveTime nextSaveTime timeStamp"},
    {"moduleDesignatorList", "FOMmoduleDesignatorList"},
    {"msec", "timeGrantedTime timeAdvancingTime"},
    {"objectClassBasedCounts", "objectInstanceCounts updateCounts reflectCounts"},
    {"opaqueData", "tag"},
    {"orderType", "sendOrder"},
    {"ownership", "attributeState"},
    {"resignAction", "resignAction"},
    {"seconds", "reportPeriod"},
    {"switch", "conveyRegionDesignatorSets conveyProducingFederate autoProvide"},
    {"synchPointFederateList", "syncPointFederates"},
    {"synchPointList", "syncPoints"},
    {"timeInterval", "lookahead"},
    {"timeState", "timeManagerState"},
    {"token", "privilegeToDeleteObject"},
    {"transportationName", "transportation"},
    {"unicodeString",
     "federateName federateType federateHost RTIversion federationName MIMdesignator currentFDD "
     "timeImplementationName lastSaveName nextSaveName service exception faultDescription "
     "FOMmoduleData label syncPointName MIMdata"},
    {"updateRateName", "maxUpdateRate"},
};

// Each representation with the simple types that have it.
constexpr TypeRow simple_types[] = {
    {"octet", "ASCIIchar byte"},
    {"octetPairBE", "unicodeChar"},
    {"integer32BE", "count seconds msec normalizedFederateHandle index"},
    {"integer64BE", "integer64Time"},
    {"float64BE", "float64Time"},
};

// Each enumerator is followed by its value.
constexpr TypeRow enumerated_types[] = {
    {"boolean", "HLAfalse 0 HLAtrue 1"},
    {"federateState", "ActiveFederate 1 FederateSaveInProgress 3 FederateRestoreInProgress 5"},
    {"timeState", "TimeGranted 0 TimeAdvancing 1"},
    {"ownership", "Unowned 0 Owned 1"},
    {"resignAction",
     "DivestOwnership 1 DeleteObjectInstances 2 CancelPendingAcquisitions 3 "
     "DeleteObjectInstancesThenDivestOwnership 4 "
     "CancelPendingAcquisitionsThenDeleteObjectInstancesThenDivestOwnership 5 NoAction 6"},
    {"orderType", "Receive 0 TimeStamp 1"},
    {"switch", "Enabled 1 Disabled 0"},
    {"synchPointStatus",
     "NoActivity 0 AttemptingToRegisterSynchPoint 1 MovingToSynchPoint 2 "
     "WaitingForRestOfFederation 3"},
    {"normalizedServiceGroup",
     "FederationManagement 0 DeclarationManagement 1 ObjectManagement 2 OwnershipManagement 3 "
     "TimeManagement 4 DataDistributionManagement 5 SupportServices 6"},
};

// Each type of element with the variable arrays of it.
constexpr TypeRow array_types[] = {
    {"ASCIIchar", "ASCIIstring"},
    {"unicodeChar", "unicodeString transportationName updateRateName"},
    {"byte", "opaqueData handle logicalTime timeInterval"},
    {"handle", "handleList"},
    {"unicodeString", "argumentList synchPointList moduleDesignatorList"},
    {"interactionSubscription", "interactionSubList"},
    {"objectClassBasedCount", "objectClassBasedCounts"},
    {"interactionCount", "interactionCounts"},
    {"synchPointFederate", "synchPointFederateList"},
};

// Each field is followed by its type.
constexpr TypeRow record_types[] = {
    {"interactionSubscription", "interactionClass handle active boolean"},
    {"objectClassBasedCount", "objectClass handle count count"},
    {"interactionCount", "interactionClass handle interactionCount count"},
    {"synchPointFederate", "federate handle federateSynchStatus synchPointStatus"},
};
// clang-format on

std::string standard_name(std::string_view name) { return fmt::format("HLA{}", name); }

DataType& add_type(std::vector<DataType>& types, DataType::Kind kind, const std::string& name) {
  return types.emplace_back(DataType{kind, name});
}

// `order` is "BE", "LE" or, for a single byte, empty.
DataType basic_type(std::string_view stem, int bits, std::string_view order, const char* meaning,
                    const char* encoding) {
  return {.name = fmt::format("HLA{}{}", stem, order),
          .encoding = encoding,
          .size = fmt::to_string(bits),
          .endian = order == "LE" ? "Little" : "Big",
          .interpretation = meaning};
}

void add_representations(std::vector<DataType>& types) {
  for (const char* order : {"BE", "LE"}) {
    for (const int bits : {16, 32, 64}) {
      types.push_back(basic_type(fmt::format("integer{}", bits), bits, order, "A signed integer",
                                 "Two's complement"));
    }
    for (const int bits : {32, 64}) {
      types.push_back(basic_type(fmt::format("float{}", bits), bits, order,
                                 "A floating-point number", "IEEE 754"));
    }
    types.push_back(basic_type("octetPair", 16, order, "Two bytes", "Unchanged"));
  }
  types.push_back(basic_type("octet", 8, "", "One byte", "Unchanged"));
}

void add_simple_types(std::vector<DataType>& types) {
  for (const auto& [representation, users] : simple_types) {
    for (const std::string& name : standard_names(users)) {
      DataType& type = add_type(types, DataType::Kind::simple, name);
      type.base = standard_name(representation);
      if (name == "HLAseconds") type.units = "s";
      if (name == "HLAmsec") type.units = "ms";
      if (name == "HLAinteger64Time") type.resolution = "1";
      if (name == "HLAfloat64Time") type.resolution = "4.9E-308";
    }
  }
}

void add_arrays(std::vector<DataType>& types) {
  const auto add = [&](const std::string& name, std::string_view element, bool is_variable) {
    DataType& type = add_type(types, DataType::Kind::array, name);
    type.base = standard_name(element);
    type.cardinality = is_variable ? "Dynamic" : "0";
    type.encoding = is_variable ? "HLAvariableArray" : "HLAfixedArray";
  };
  for (const auto& [element, arrays] : array_types) {
    for (const std::string& name : standard_names(arrays)) add(name, element, true);
  }
  add("HLAtoken", "byte", false);
}

}  // namespace

std::vector<DataType> standard_data_types() {
  std::vector<DataType> types;
  add_representations(types);
  add_simple_types(types);
  add_arrays(types);
  for (const auto& [name, enumerators] : enumerated_types) {
    DataType& type = add_type(types, DataType::Kind::enumerated, standard_name(name));
    type.base = "HLAinteger32BE";
    const std::vector<std::string> pairs = split(enumerators, " ");
    for (std::size_t i = 0; i < pairs.size(); i += 2) {
      type.parts.push_back({.name = pairs[i], .values = {pairs[i + 1]}});
    }
  }
  for (const auto& [name, fields] : record_types) {
    DataType& type = add_type(types, DataType::Kind::fixed_record, standard_name(name));
    type.encoding = "HLAfixedRecord";
    const std::vector<std::string> pairs = standard_names(fields);
    for (std::size_t i = 0; i < pairs.size(); i += 2) {
      type.parts.push_back({.name = pairs[i], .data_type = pairs[i + 1]});
    }
  }
  return types;
}

std::vector<DataType> unsigned_representations() {
  const auto of = [](int bits, const char* order) {
    return basic_type(fmt::format("unsignedInteger{}", bits), bits, order, "An unsigned integer",
                      "Binary");
  };
  DataType byte = of(8, "");
  byte.endian = "Little";
  return {byte, of(16, "BE"), of(32, "BE"), of(64, "BE"), of(16, "LE"), of(32, "LE"), of(64, "LE")};
}

std::string standard_type_of(std::string_view owner, std::string_view member) {
  // The one name that has two types.
  if (owner == "HLAreportInteractionSubscription") return "HLAinteractionSubList";
  for (const auto& [type, members] : member_types) {
    if (std::ranges::count(standard_names(members), member) != 0) return standard_name(type);
  }
  return "";
}

std::vector<std::string> standard_names(std::string_view list) {
  std::vector<std::string> all = split(list, " ");
  for (std::string& name : all) name = standard_name(name);
  return all;
}

}  // namespace tutti::fom

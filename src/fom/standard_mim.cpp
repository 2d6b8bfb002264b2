// The names and properties of IEEE 1516.1-2010's management object model.
#include "fom/standard_mim.h"

#include "fom/names.h"
#include "fom/standard_data_types.h"

namespace tutti::fom {
namespace {

// Names are separated by spaces, and lack the "HLA" that starts every one.
struct Row {
  std::size_t depth;  // the parent is the last row that is one less deep
  std::string_view name;
  std::string_view members = {};
  std::string_view dimensions = {};  // of an interaction class, or of each attribute
};

// clang-format off
constexpr Row object_rows[] = {
    {0, "objectRoot", "privilegeToDeleteObject"},
    {1, "manager"},
    {2, "federate",
     "federateHandle federateName federateType federateHost RTIversion FOMmoduleDesignatorList "
     "timeConstrained timeRegulating asynchronousDelivery federateState timeManagerState "
     "logicalTime lookahead GALT LITS ROlength TSOlength reflectionsReceived updatesSent "
     "interactionsReceived interactionsSent objectInstancesThatCanBeDeleted "
     "objectInstancesUpdated objectInstancesReflected objectInstancesDeleted "
     "objectInstancesRemoved objectInstancesRegistered objectInstancesDiscovered "
     "timeGrantedTime timeAdvancingTime conveyRegionDesignatorSets conveyProducingFederate",
     "federate"},
    {2, "federation",
     "federationName federatesInFederation RTIversion MIMdesignator FOMmoduleDesignatorList "
     "currentFDD timeImplementationName lastSaveName lastSaveTime nextSaveName nextSaveTime "
     "autoProvide"},
};

constexpr Row interaction_rows[] = {
    {0, "interactionRoot"},
    {1, "manager"},
    {2, "federate", "federate"},
    {3, "adjust"},
    {4, "setTiming", "reportPeriod"},
    {4, "modifyAttributeState", "objectInstance attribute attributeState"},
    {4, "setServiceReporting", "reportingState"},
    {4, "setExceptionReporting", "reportingState"},
    {4, "setSwitches", "conveyRegionDesignatorSets conveyProducingFederate"},
    {3, "request"},
    {4, "requestPublications"},
    {4, "requestSubscriptions"},
    {4, "requestObjectInstancesThatCanBeDeleted"},
    {4, "requestObjectInstancesUpdated"},
    {4, "requestObjectInstancesReflected"},
    {4, "requestUpdatesSent"},
    {4, "requestInteractionsSent"},
    {4, "requestReflectionsReceived"},
    {4, "requestInteractionsReceived"},
    {4, "requestObjectInstanceInformation", "objectInstance"},
    {4, "requestFOMmoduleData", "FOMmoduleIndicator"},
    {3, "report"},
    {4, "reportObjectClassPublication", "numberOfClasses objectClass attributeList", "federate"},
    {4, "reportInteractionPublication", "interactionClassList", "federate"},
    {4, "reportObjectClassSubscription",
     "numberOfClasses objectClass active maxUpdateRate attributeList", "federate"},
    {4, "reportInteractionSubscription", "interactionClassList", "federate"},
    {4, "reportObjectInstancesThatCanBeDeleted", "objectInstanceCounts", "federate"},
    {4, "reportObjectInstancesUpdated", "objectInstanceCounts", "federate"},
    {4, "reportObjectInstancesReflected", "objectInstanceCounts", "federate"},
    {4, "reportUpdatesSent", "transportation updateCounts", "federate"},
    {4, "reportReflectionsReceived", "transportation reflectCounts", "federate"},
    {4, "reportInteractionsSent", "transportation interactionCounts", "federate"},
    {4, "reportInteractionsReceived", "transportation interactionCounts", "federate"},
    {4, "reportObjectInstanceInformation",
     "objectInstance ownedInstanceAttributeList registeredClass knownClass", "federate"},
    {4, "reportException", "service exception", "federate"},
    {4, "reportServiceInvocation",
     "service successIndicator suppliedArguments returnedArguments exception serialNumber",
     "federate serviceGroup"},
    {4, "reportMOMexception", "service exception parameterError", "federate"},
    {4, "reportFederateLost", "federateName timeStamp faultDescription", "federate"},
    {4, "reportFOMmoduleData", "FOMmoduleIndicator FOMmoduleData", "federate"},
    {3, "service"},
    {4, "resignFederationExecution", "resignAction"},
    {4, "synchronizationPointAchieved", "label"},
    {4, "federateSaveBegun"},
    {4, "federateSaveComplete", "successIndicator"},
    {4, "federateRestoreComplete", "successIndicator"},
    {4, "publishObjectClassAttributes", "objectClass attributeList"},
    {4, "unpublishObjectClassAttributes", "objectClass attributeList"},
    {4, "publishInteractionClass", "interactionClass"},
    {4, "unpublishInteractionClass", "interactionClass"},
    {4, "subscribeObjectClassAttributes", "objectClass attributeList active"},
    {4, "unsubscribeObjectClassAttributes", "objectClass attributeList"},
    {4, "subscribeInteractionClass", "interactionClass active"},
    {4, "unsubscribeInteractionClass", "interactionClass"},
    {4, "deleteObjectInstance", "objectInstance tag timeStamp"},
    {4, "localDeleteObjectInstance", "objectInstance"},
    {4, "requestAttributeTransportationTypeChange", "objectInstance attributeList transportation"},
    {4, "requestInteractionTransportationTypeChange", "interactionClass transportation"},
    {4, "unconditionalAttributeOwnershipDivestiture", "objectInstance attributeList"},
    {4, "enableTimeRegulation", "lookahead"},
    {4, "disableTimeRegulation"},
    {4, "enableTimeConstrained"},
    {4, "disableTimeConstrained"},
    {4, "timeAdvanceRequest", "timeStamp"},
    {4, "timeAdvanceRequestAvailable", "timeStamp"},
    {4, "nextMessageRequest", "timeStamp"},
    {4, "nextMessageRequestAvailable", "timeStamp"},
    {4, "flushQueueRequest", "timeStamp"},
    {4, "enableAsynchronousDelivery"},
    {4, "disableAsynchronousDelivery"},
    {4, "modifyLookahead", "lookahead"},
    {4, "changeAttributeOrderType", "objectInstance attributeList sendOrder"},
    {4, "changeInteractionOrderType", "interactionClass sendOrder"},
    {2, "federation"},
    {3, "adjust"},
    {4, "setSwitches", "autoProvide"},
    {3, "request"},
    {4, "requestSynchronizationPoints"},
    {4, "requestSynchronizationPointStatus"},
    {4, "requestFOMmoduleData", "FOMmoduleIndicator"},
    {4, "requestMIMdata"},
    {3, "report"},
    {4, "reportSynchronizationPoints", "syncPoints"},
    {4, "reportSynchronizationPointStatus", "syncPointName syncPointFederates"},
    {4, "reportFOMmoduleData", "FOMmoduleIndicator FOMmoduleData"},
    {4, "reportMIMdata", "MIMdata"},
};
// clang-format on

// Everything is reliable, and only what the roots declare is in timestamp order.
Module::Delivery delivery_of(const Row& row) {
  return {row.depth == 0 ? Order::timestamp : Order::receive, std::string(names::reliable),
          standard_names(row.dimensions)};
}

// `lineage` holds the qualified names from the root down to the previous row.
Module::Class class_of(const Row& row, std::vector<std::string>& lineage) {
  lineage.resize(row.depth);
  const std::string name = standard_names(row.name).front();
  lineage.push_back(lineage.empty() ? name : lineage.back() + '.' + name);
  Module::Class declared;
  declared.name = lineage.back();
  for (const std::string& member : standard_names(row.members)) {
    declared.members.push_back({member, 0, standard_type_of(name, member), {}});
  }
  return declared;
}

Module build() {
  Module mim;
  mim.source = "HLAstandardMIM (built in)";
  mim.dimensions = {{"HLAfederate", 0, boost::none}, {"HLAserviceGroup", 0, 7}};
  mim.data_types = standard_data_types();
  mim.data_uses = {{DataUse::dimension, "HLAfederate", 0, {"HLAnormalizedFederateHandle"}},
                   {DataUse::dimension, "HLAserviceGroup", 0, {"HLAnormalizedServiceGroup"}}};
  std::vector<std::string> lineage;
  for (const Row& row : object_rows) {
    Module::Class& declared = mim.object_classes.emplace_back(class_of(row, lineage));
    for (Module::Member& attribute : declared.members) attribute.delivery = delivery_of(row);
  }
  for (const Row& row : interaction_rows) {
    mim.interaction_classes.emplace_back(class_of(row, lineage)).delivery = delivery_of(row);
  }
  return mim;
}

}  // namespace

const Module& standard_mim() {
  static const Module mim = build();
  return mim;
}

}  // namespace tutti::fom

#pragma once

#include "Exceptions.h"
#include "FederateAmbassador.h"

struct RTIambPrivateData;
struct RTIambPrivateRefs;

namespace RTI {

// The services. A null tag is an empty one. The federate frees a name that it is returned with
// delete[], and a set or a region with delete.
class RTI_EXPORT RTIambassador {
 public:
  RTIambassador();
  ~RTIambassador();

  // Runs the callbacks that are waiting, and returns whether there are more.
  Boolean tick();
  Boolean tick(TickTime leastSeconds, TickTime mostSeconds);
  // CERTI's addition: waits for one callback, however long that takes, and runs it.
  Boolean tick2();

  // Federation management.
  void createFederationExecution(const char* federation, const char* fedFile);
  void destroyFederationExecution(const char* federation);
  FederateHandle joinFederationExecution(const char* federateType, const char* federation,
                                         FederateAmbassadorPtr callbacks);
  void resignFederationExecution(ResignAction action);
  void registerFederationSynchronizationPoint(const char* label, const char* tag);
  void registerFederationSynchronizationPoint(const char* label, const char* tag,
                                              const FederateHandleSet& federates);
  void synchronizationPointAchieved(const char* label);
  void requestFederationSave(const char* label);
  void requestFederationSave(const char* label, const FedTime& time);
  void federateSaveBegun();
  void federateSaveComplete();
  void federateSaveNotComplete();
  void requestFederationRestore(const char* label);
  void federateRestoreComplete();
  void federateRestoreNotComplete();

  // Declaration management. A set of attributes replaces the one that the class had.
  void publishObjectClass(ObjectClassHandle objectClass, const AttributeHandleSet& attributes);
  void unpublishObjectClass(ObjectClassHandle objectClass);
  void publishInteractionClass(InteractionClassHandle interactionClass);
  void unpublishInteractionClass(InteractionClassHandle interactionClass);
  void subscribeObjectClassAttributes(ObjectClassHandle objectClass,
                                      const AttributeHandleSet& attributes,
                                      Boolean active = RTI_TRUE);
  void unsubscribeObjectClass(ObjectClassHandle objectClass);
  void subscribeInteractionClass(InteractionClassHandle interactionClass,
                                 Boolean active = RTI_TRUE);
  void unsubscribeInteractionClass(InteractionClassHandle interactionClass);

  // Object management.
  ObjectHandle registerObjectInstance(ObjectClassHandle objectClass);
  ObjectHandle registerObjectInstance(ObjectClassHandle objectClass, const char* name);
  void updateAttributeValues(ObjectHandle object, const AttributeHandleValuePairSet& values,
                             const char* tag);
  EventRetractionHandle updateAttributeValues(ObjectHandle object,
                                              const AttributeHandleValuePairSet& values,
                                              const FedTime& time, const char* tag);
  void sendInteraction(InteractionClassHandle interactionClass,
                       const ParameterHandleValuePairSet& values, const char* tag);
  EventRetractionHandle sendInteraction(InteractionClassHandle interactionClass,
                                        const ParameterHandleValuePairSet& values,
                                        const FedTime& time, const char* tag);
  void deleteObjectInstance(ObjectHandle object, const char* tag);
  EventRetractionHandle deleteObjectInstance(ObjectHandle object, const FedTime& time,
                                             const char* tag);
  void localDeleteObjectInstance(ObjectHandle object);
  void changeAttributeTransportationType(ObjectHandle object, const AttributeHandleSet& attributes,
                                         TransportationHandle transportation);
  void changeInteractionTransportationType(InteractionClassHandle interactionClass,
                                           TransportationHandle transportation);
  void requestObjectAttributeValueUpdate(ObjectHandle object, const AttributeHandleSet& attributes);
  void requestClassAttributeValueUpdate(ObjectClassHandle objectClass,
                                        const AttributeHandleSet& attributes);

  // Ownership management.
  void unconditionalAttributeOwnershipDivestiture(ObjectHandle object,
                                                  const AttributeHandleSet& attributes);
  void negotiatedAttributeOwnershipDivestiture(ObjectHandle object,
                                               const AttributeHandleSet& attributes,
                                               const char* tag);
  void attributeOwnershipAcquisition(ObjectHandle object, const AttributeHandleSet& attributes,
                                     const char* tag);
  void attributeOwnershipAcquisitionIfAvailable(ObjectHandle object,
                                                const AttributeHandleSet& attributes);
  AttributeHandleSet* attributeOwnershipReleaseResponse(ObjectHandle object,
                                                        const AttributeHandleSet& attributes);
  void cancelNegotiatedAttributeOwnershipDivestiture(ObjectHandle object,
                                                     const AttributeHandleSet& attributes);
  void cancelAttributeOwnershipAcquisition(ObjectHandle object,
                                           const AttributeHandleSet& attributes);
  void queryAttributeOwnership(ObjectHandle object, AttributeHandle attribute);
  Boolean isAttributeOwnedByFederate(ObjectHandle object, AttributeHandle attribute);

  // Time management.
  void enableTimeRegulation(const FedTime& time, const FedTime& lookahead);
  void disableTimeRegulation();
  void enableTimeConstrained();
  void disableTimeConstrained();
  void timeAdvanceRequest(const FedTime& time);
  void timeAdvanceRequestAvailable(const FedTime& time);
  void nextEventRequest(const FedTime& time);
  void nextEventRequestAvailable(const FedTime& time);
  void flushQueueRequest(const FedTime& time);
  void enableAsynchronousDelivery();
  void disableAsynchronousDelivery();
  void queryLBTS(FedTime& time);
  void queryFederateTime(FedTime& time);
  void queryMinNextEventTime(FedTime& time);
  void modifyLookahead(const FedTime& lookahead);
  void queryLookahead(FedTime& lookahead);
  void retract(EventRetractionHandle event);
  void changeAttributeOrderType(ObjectHandle object, const AttributeHandleSet& attributes,
                                OrderingHandle order);
  void changeInteractionOrderType(InteractionClassHandle interactionClass, OrderingHandle order);

  // Data distribution management.
  Region* createRegion(SpaceHandle space, ULong extents);
  void notifyAboutRegionModification(Region& region);
  void deleteRegion(Region* region);
  ObjectHandle registerObjectInstanceWithRegion(ObjectClassHandle objectClass,
                                                AttributeHandle attributes[], Region* regions[],
                                                ULong count);
  ObjectHandle registerObjectInstanceWithRegion(ObjectClassHandle objectClass, const char* name,
                                                AttributeHandle attributes[], Region* regions[],
                                                ULong count);
  void associateRegionForUpdates(Region& region, ObjectHandle object,
                                 const AttributeHandleSet& attributes);
  void unassociateRegionForUpdates(Region& region, ObjectHandle object);
  void subscribeObjectClassAttributesWithRegion(ObjectClassHandle objectClass, Region& region,
                                                const AttributeHandleSet& attributes,
                                                Boolean active = RTI_TRUE);
  void unsubscribeObjectClassWithRegion(ObjectClassHandle objectClass, Region& region);
  void subscribeInteractionClassWithRegion(InteractionClassHandle interactionClass, Region& region,
                                           Boolean active = RTI_TRUE);
  void unsubscribeInteractionClassWithRegion(InteractionClassHandle interactionClass,
                                             Region& region);
  void sendInteractionWithRegion(InteractionClassHandle interactionClass,
                                 const ParameterHandleValuePairSet& values, const char* tag,
                                 const Region& region);
  EventRetractionHandle sendInteractionWithRegion(InteractionClassHandle interactionClass,
                                                  const ParameterHandleValuePairSet& values,
                                                  const FedTime& time, const char* tag,
                                                  const Region& region);
  void requestClassAttributeValueUpdateWithRegion(ObjectClassHandle objectClass,
                                                  const AttributeHandleSet& attributes,
                                                  const Region& region);
  // A token names a region across a save and a restore.
  RegionToken getRegionToken(Region* region);
  Region* getRegion(RegionToken token);

  // Support services.
  ObjectClassHandle getObjectClassHandle(const char* name);
  char* getObjectClassName(ObjectClassHandle objectClass);
  AttributeHandle getAttributeHandle(const char* name, ObjectClassHandle objectClass);
  char* getAttributeName(AttributeHandle attribute, ObjectClassHandle objectClass);
  InteractionClassHandle getInteractionClassHandle(const char* name);
  char* getInteractionClassName(InteractionClassHandle interactionClass);
  ParameterHandle getParameterHandle(const char* name, InteractionClassHandle interactionClass);
  char* getParameterName(ParameterHandle parameter, InteractionClassHandle interactionClass);
  ObjectHandle getObjectInstanceHandle(const char* name);
  char* getObjectInstanceName(ObjectHandle object);
  ObjectClassHandle getObjectClass(ObjectHandle object);
  SpaceHandle getRoutingSpaceHandle(const char* name);
  char* getRoutingSpaceName(SpaceHandle space);
  DimensionHandle getDimensionHandle(const char* name, SpaceHandle space);
  char* getDimensionName(DimensionHandle dimension, SpaceHandle space);
  SpaceHandle getAttributeRoutingSpaceHandle(AttributeHandle attribute,
                                             ObjectClassHandle objectClass);
  SpaceHandle getInteractionRoutingSpaceHandle(InteractionClassHandle interactionClass);
  TransportationHandle getTransportationHandle(const char* name);
  char* getTransportationName(TransportationHandle transportation);
  OrderingHandle getOrderingHandle(const char* name);
  char* getOrderingName(OrderingHandle order);

  void enableClassRelevanceAdvisorySwitch();
  void disableClassRelevanceAdvisorySwitch();
  void enableAttributeRelevanceAdvisorySwitch();
  void disableAttributeRelevanceAdvisorySwitch();
  void enableAttributeScopeAdvisorySwitch();
  void disableAttributeScopeAdvisorySwitch();
  void enableInteractionRelevanceAdvisorySwitch();
  void disableInteractionRelevanceAdvisorySwitch();

  RTIambPrivateData* privateData;  // always null

 private:
  // Not defined: an ambassador cannot be copied.
  RTIambassador(const RTIambassador&);
  RTIambassador& operator=(const RTIambassador&);

  RTIambPrivateRefs* privateRefs;
};

}  // namespace RTI

// Numbers, handles and macros.
#pragma once

// Federates count on the API for these two.
#include <string.h>
#include <fstream>

#include "../RTI/Portability.h"

#ifndef RTI_EXPORT
#define RTI_EXPORT __attribute__((visibility("default")))
#define RTI_EXPORT_FEDTIME RTI_EXPORT
#endif
#ifndef FEDTIME_EXPORT
#define FEDTIME_EXPORT RTI_EXPORT
#endif
#define RTI_STD std

// Tutti's declarations list no exceptions, so an override may list any or none.
#if __cplusplus < 201103L
#define TUTTI_RTI13_MAY_THROW
#define TUTTI_RTI13_NEVER_THROWS throw()
#else
#define TUTTI_RTI13_MAY_THROW noexcept(false)
#define TUTTI_RTI13_NEVER_THROWS noexcept
#endif

#define RTI_VERSION "Tutti 1.3"
#define RTI_MAJOR_VERSION 1
#define RTI_MINOR_VERSION 3
#define RTI_RELEASE 0

#define MIN_EXTENT (static_cast<RTI::ULong>(0))
#define MAX_EXTENT (~static_cast<RTI::ULong>(0))
#define DEFAULT_SPACE_NAME "defaultSpace"
#define DEFAULT_SPACE_DIMENSION_NAME "dimension"

namespace RTI {

typedef unsigned short UShort;
typedef short Short;
typedef unsigned long ULong;
typedef long Long;
typedef double Double;
typedef float Float;

enum Boolean { RTI_FALSE = 0, RTI_TRUE = 1 };

enum ResignAction {
  RELEASE_ATTRIBUTES = 1,
  DELETE_OBJECTS = 2,
  DELETE_OBJECTS_AND_RELEASE_ATTRIBUTES = 3,
  NO_ACTION = 4
};

typedef ULong Handle;
typedef Handle AttributeHandle;
typedef Handle DimensionHandle;
typedef Handle FederateHandle;
typedef Handle InteractionClassHandle;
typedef Handle ObjectClassHandle;
typedef Handle ObjectHandle;
typedef Handle OrderingHandle;
typedef Handle ParameterHandle;
typedef Handle TransportationHandle;
typedef Long SpaceHandle;

typedef OrderingHandle OrderType;
typedef TransportationHandle TransportType;
typedef ULong ExtentIndex;
typedef ULong FederateID;
typedef ULong RegionToken;
typedef ULong UniqueID;
typedef Double TickTime;

struct EventRetractionHandle_s {
  UniqueID theSerialNumber;
  FederateHandle sendingFederate;
};
typedef EventRetractionHandle_s EventRetractionHandle;

}  // namespace RTI

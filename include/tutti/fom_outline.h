// What a set of FOM modules declares, for use without a federation.
#ifndef TUTTI_FOM_OUTLINE_H
#define TUTTI_FOM_OUTLINE_H

#include <RTI/SpecificConfig.h>

#include <string>
#include <vector>

namespace tutti {

// All text is UTF-8.
struct FomOutline {
  // A class, an attribute, a parameter or a dimension.
  struct Item {
    std::string name;  // of a class: qualified, with the root
    // The roots, the privilege to delete, and all of the management model.
    bool is_predefined = false;
    // These three are empty but for attributes and interaction classes.
    std::string order;           // "Receive" or "TimeStamp"
    std::string transportation;  // "HLAreliable" or "HLAbestEffort"
    std::vector<std::string> dimensions;
  };

  struct Class : Item {
    std::vector<Item> members;  // its attributes or parameters, without inherited ones
  };

  // Depth first from the root, and otherwise in the order of declaration.
  std::vector<Class> object_classes;
  std::vector<Class> interaction_classes;
  std::vector<Item> dimensions;

  // The first fault of each file that cannot be read, or else the first conflict, each starting
  // with the file's name. If there are any, the lists above are empty.
  std::vector<std::string> problems;
};

// Reads the modules and merges them on the standard management model, as createFederationExecution
// does. A designator is a path or a file: URL. It does not start MPI.
RTI_EXPORT FomOutline outline_fom(const std::vector<std::string>& designators);

// The same, with what `tutti fom` tells besides.
struct FomCheck {
  FomOutline outline;
  // Declarations that are ignored or unusable, though a federation can be made from the modules.
  std::vector<std::string> faults;
  std::vector<std::string> warnings;
  // The merged model with its data types, as HLAcurrentFDD gives it, if that was asked for.
  std::string xml;
};

RTI_EXPORT FomCheck check_fom(const std::vector<std::string>& designators, bool with_xml = false);

}  // namespace tutti

#endif

#include "fom/management.h"

#include "fom/words.h"

namespace tutti::fom {

bool is_management_class(Format format, std::string_view name) {
  std::string_view top = name.substr(name.find('.') + 1);
  top = top.substr(0, top.find('.'));
  if (top == "HLAmanager") return true;
  return format == Format::fed_13 &&
         (equal_in_any_case(top, "Manager") || equal_in_any_case(top, "RTIprivate"));
}

bool is_management_dimension(Format format, std::string_view name) {
  if (name == "HLAfederate" || name == "HLAserviceGroup") return true;
  return format == Format::xml_2000 && (name == "Federate" || name == "ServiceGroup");
}

bool is_management_type(Format format, std::string_view name) {
  return format != Format::xml_2010 && name.starts_with("HLA");
}

}  // namespace tutti::fom

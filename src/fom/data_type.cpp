#include "fom/data_type.h"

namespace tutti::fom {
namespace {

using TypeProperty = DataTypeForm::Property;

constexpr TypeProperty basic_properties[] = {
    {"size", &DataType::size},
    {"interpretation", &DataType::interpretation, TypeProperty::Text::prose},
    {"endian", &DataType::endian},
    {"encoding", &DataType::encoding, TypeProperty::Text::prose}};
constexpr TypeProperty simple_properties[] = {
    {"representation", &DataType::base},
    {"units", &DataType::units, TypeProperty::Text::measure},
    {"resolution", &DataType::resolution, TypeProperty::Text::measure},
    {"accuracy", &DataType::accuracy, TypeProperty::Text::measure}};
constexpr TypeProperty reference_properties[] = {
    {"representation", &DataType::base},
    {"referenceClass", &DataType::reference_class},
    {"referencedAttribute", &DataType::referenced_attribute}};
constexpr TypeProperty enumerated_properties[] = {{"representation", &DataType::base}};
constexpr TypeProperty array_properties[] = {{"dataType", &DataType::base},
                                             {"cardinality", &DataType::cardinality},
                                             {"encoding", &DataType::encoding}};
constexpr TypeProperty record_properties[] = {{"encoding", &DataType::encoding}};
constexpr TypeProperty variant_properties[] = {{"discriminant", &DataType::discriminant},
                                               {"dataType", &DataType::base},
                                               {"encoding", &DataType::encoding}};

constexpr DataTypeForm type_forms[] = {
    {DataType::Kind::basic, "a basic representation", "basicDataRepresentations", "basicData",
     basic_properties},
    {DataType::Kind::simple, "a simple type", "simpleDataTypes", "simpleData", simple_properties},
    {DataType::Kind::reference, "a reference type", "referenceDataTypes", "referenceDataType",
     reference_properties},
    {DataType::Kind::enumerated, "an enumerated type", "enumeratedDataTypes", "enumeratedData",
     enumerated_properties, "enumerator"},
    {DataType::Kind::array, "an array", "arrayDataTypes", "arrayData", array_properties},
    {DataType::Kind::fixed_record, "a fixed record", "fixedRecordDataTypes", "fixedRecordData",
     record_properties, "field"},
    {DataType::Kind::variant_record, "a variant record", "variantRecordDataTypes",
     "variantRecordData", variant_properties, "alternative"},
};

}  // namespace

std::span<const DataTypeForm> data_type_forms() { return type_forms; }

const DataTypeForm& form_of(DataType::Kind kind) {
  return type_forms[static_cast<std::size_t>(kind)];
}

}  // namespace tutti::fom

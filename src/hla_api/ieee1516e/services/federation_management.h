#pragma once

#include "hla_api/ieee1516e/reporting/reported_callbacks.h"
#include "hla_api/ieee1516e/services/base.h"
#include "runtime/federation/services.h"
#include "runtime/support/lookup.h"
#include "runtime/wire/codec.h"

namespace tutti::ieee1516e {

class FederationManagement : public AmbassadorBase {
 public:
  using Modules = std::vector<std::wstring>;

  void connect(api::FederateAmbassador& federate, api::CallbackModel model,
               const std::wstring& settings) override {
    if (raw(model) != api::HLA_IMMEDIATE && raw(model) != api::HLA_EVOKED) {
      throw api::UnsupportedCallbackModel(std::to_wstring(raw(model)) +
                                          L" is neither HLA_IMMEDIATE nor HLA_EVOKED");
    }
    auto callbacks = std::make_unique<Callbacks>(federate, with_reports(federate, connection_));
    translated(
        [&] { connection_.connect(*callbacks, model == api::HLA_IMMEDIATE, to_utf8(settings)); });
    callbacks_ = std::move(callbacks);
    connection_.watch_receiver(&federate);
  }

  void disconnect() override {
    translated([&] { connection_.disconnect(); });
  }

  void createFederationExecution(const std::wstring& federation, const std::wstring& fom_module,
                                 const std::wstring& time_implementation) override {
    createFederationExecutionWithMIM(federation, {fom_module}, L"", time_implementation);
  }

  void createFederationExecution(const std::wstring& federation, const Modules& fom_modules,
                                 const std::wstring& time_implementation) override {
    createFederationExecutionWithMIM(federation, fom_modules, L"", time_implementation);
  }

  void createFederationExecutionWithMIM(const std::wstring& federation, const Modules& fom_modules,
                                        const std::wstring& mim_module,
                                        const std::wstring& time_implementation) override {
    translated([&] {
      connection_.check_connected();
      if (mim_module == L"HLAstandardMIM") {
        throw api::DesignatorIsHLAstandardMIM(
            L"\"HLAstandardMIM\" cannot name a MIM file; for the standard MIM, give an empty name");
      }
      runtime::CreateFederation command;
      command.name = to_utf8(federation);
      command.time_kind = time_kind_named(time_implementation);
      if (!mim_module.empty()) command.mim.push_back(runtime::read_mim(to_utf8(mim_module)));
      command.modules = runtime::read_modules(all_to_utf8(fom_modules));
      connection_.create(std::move(command));
    });
  }

  void destroyFederationExecution(const std::wstring& federation) override {
    translated([&] { connection_.destroy(to_utf8(federation)); });
  }

  void listFederationExecutions() override {
    translated([&] { connection_.decide(runtime::ListFederations{}); });
  }

  api::FederateHandle joinFederationExecution(const std::wstring& federate_type,
                                              const std::wstring& federation,
                                              const Modules& fom_modules) override {
    return joinFederationExecution(L"", federate_type, federation, fom_modules);
  }

  api::FederateHandle joinFederationExecution(const std::wstring& federate_name,
                                              const std::wstring& federate_type,
                                              const std::wstring& federation,
                                              const Modules& fom_modules) override {
    return translated([&] {
      connection_.check_connected();
      return handle_of(
          connection_.join({.federation = to_utf8(federation),
                            .name = to_utf8(federate_name),
                            .type = to_utf8(federate_type),
                            .modules = runtime::read_modules(all_to_utf8(fom_modules))}));
    });
  }

  void resignFederationExecution(api::ResignAction action) override {
    translated([&] { connection_.resign(from_api(action)); });
  }

  void registerFederationSynchronizationPoint(const std::wstring& label,
                                              const api::VariableLengthData& tag) override {
    registerFederationSynchronizationPoint(label, tag, {});
  }

  void registerFederationSynchronizationPoint(const std::wstring& label,
                                              const api::VariableLengthData& tag,
                                              const api::FederateHandleSet& federates) override {
    as_member([&](Federate& federate) {
      for (const auto& handle : federates) member(federate.federation, id_of(handle));
      register_sync_point(
          federate, {to_utf8(label), runtime::bytes_string(bytes_of(tag)), ids_of(federates)});
    });
  }

  void synchronizationPointAchieved(const std::wstring& label, bool succeeded) override {
    as_member([&](Federate& federate) { achieve_sync_point(federate, to_utf8(label), succeeded); });
  }
};

}  // namespace tutti::ieee1516e

#include <map>

#include "life/life.h"

namespace tutti::test {

void carry_on_without(Federate& me, const std::string& other) {
  const auto has_resigned = [&] {
    try {
      return !me->getFederateHandle(wide(other)).isValid();
    } catch (const api::NameNotFound&) {
      return true;
    }
  };
  me.evoke_until(has_resigned, " the resignation of " + other);
  me.leave();
  Federate successor("successor");
  successor.create(L"afterwards", {model("depot")});
  successor.join(L"afterwards");
  successor.regulate(1);
  successor.constrain();
  successor.request(nmr, 5);
  successor.hears({"grant 5"});
  successor.leave();
  say("the job carried on");
}

}  // namespace tutti::test

// It catches nothing, like many a federate.
int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape)
  using namespace tutti::test;
  const std::map<std::string, int (*)(const Words&)> parts{{"matrix", run_matrix},
                                                           {"endings", run_ending},
                                                           {"children", run_children},
                                                           {"starts", run_start},
                                                           {"polling", run_polling}};
  const Words words(argv + 1, argv + argc);
  return parts.at(words.at(0))({words.begin() + 1, words.end()});
}

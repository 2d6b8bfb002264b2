// Tutti's settings, for a program that passes them on to federates.
#ifndef TUTTI_SETTINGS_H
#define TUTTI_SETTINGS_H

#include <RTI/SpecificConfig.h>

#include <string>
#include <vector>

namespace tutti {

// Takes a key as tutti.toml may spell it, and returns the name of its environment variable. Throws
// std::invalid_argument if there is no such setting, or it cannot have the value. It does not
// start MPI.
RTI_EXPORT std::string check_setting(const std::string& key, const std::string& value);

// Reads the settings as a rank would whose tutti.toml is `path`, which need not exist. Returns the
// warnings about the file and the environment, or throws std::invalid_argument with the place and
// the cause. It does not start MPI.
RTI_EXPORT std::vector<std::string> check_settings_file(const std::string& path);

}  // namespace tutti

#endif

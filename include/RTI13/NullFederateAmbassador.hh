// For builds that look in this folder, as those made for OpenRTI do.
#pragma once

#include "../NullFederateAmbassador.hh"

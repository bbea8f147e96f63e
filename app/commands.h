#pragma once

#include "app/request.h"

// Each throws an Error for a failure.
namespace burnish {

ExitStatus runCheck(const Request& request);
ExitStatus runEdit(const Request& request);
ExitStatus runEditor(const Request& request);
ExitStatus runExport(const Request& request);
ExitStatus runInfo(const Request& request);
ExitStatus runMatch(const Request& request);
ExitStatus runPresets(const Request& request);
ExitStatus runProbe(const Request& request);
ExitStatus runRender(const Request& request);

} // namespace burnish

// Writes a translation for people to read: each variable is named after what it stands for, and each constraint after
// the rule that it comes from.
#pragma once

#include "formats/readable/renaming.h"
#include "formats/targets.h"
#include "libtranslate/program/provenance.h"

namespace lp2x::core {

/// Refuses a format that has no names.
NameSyntax syntaxOf(const Target& target);

/// The formula must be finished, and have a legend unless the provenance is null. Returns the readable names.
Dictionary writeReadable(const Lowered& lowered, const Provenance* provenance, const Target& target, Output& out,
                         Report& report);

}  // namespace lp2x::core

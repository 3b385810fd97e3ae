#pragma once

#include "formats/io/output.h"

namespace lp2x::core {

/// Writes a JSON array. Models are large, and a library would hold all of one in a tree.
class JsonList {
 public:
  explicit JsonList(Output& out) : out_(out << '[') {}

  /// Where the next item goes.
  Output& next() { return std::exchange(isEmpty_, false) ? out_ : out_ << ','; }
  void close() { out_ << ']'; }

 private:
  Output& out_;
  bool isEmpty_ = true;
};

/// `write(item, out)` writes each.
template <class Items, class Writer>
Output& writeList(const Items& items, Output& out, Writer write) {
  JsonList list(out);
  for (const auto& item : items) write(item, list.next());
  list.close();
  return out;
}

}  // namespace lp2x::core

// JsonList writes a JSON array item by item. Models are large, and a JSON library would hold all of one in a tree.
#pragma once

#include "formats/io/output.h"

namespace lp2x::core {

class JsonList {
 public:
  explicit JsonList(Output& out) : out_(out << '[') {}

  /// Writes any comma, and returns the output for the next item.
  Output& next() { return std::exchange(isEmpty_, false) ? out_ : out_ << ','; }
  void close() { out_ << ']'; }

 private:
  Output& out_;
  bool isEmpty_ = true;
};

/// Writes an array, each of whose items `write(item, out)` prints.
template <class Items, class Writer>
Output& writeList(const Items& items, Output& out, Writer write) {
  JsonList list(out);
  for (const auto& item : items) write(item, list.next());
  list.close();
  return out;
}

}  // namespace lp2x::core

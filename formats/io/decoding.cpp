#include "formats/io/decoding.h"

#define ZLIB_CONST
#include <algorithm>
#include <iconv.h>
#include <zlib.h>

#include "libtranslate/base/fail.h"

namespace lp2x::core {
namespace {

/// Programs shrink about tenfold. Data that expands far more is refused before it can fill the memory.
constexpr uint64_t kMostExpansion = 200;
constexpr uint64_t kAlwaysExpanded = uint64_t{64} << 20U;

class Gunzip {
 public:
  Gunzip(ByteBuffer input, std::string name) : input_(std::move(input)), name_(std::move(name)) {
    constexpr int kGzipWindow = 16 + MAX_WBITS;
    if (inflateInit2(&stream_, kGzipWindow) != Z_OK) throw std::bad_alloc();
  }
  Gunzip(const Gunzip&) = delete;
  Gunzip& operator=(const Gunzip&) = delete;
  ~Gunzip() { inflateEnd(&stream_); }

  size_t read(char* buffer, size_t size) {
    stream_.next_out = reinterpret_cast<Bytef*>(buffer);
    stream_.avail_out = static_cast<uInt>(size);
    while (stream_.avail_out == size) {
      const std::string_view packed = input_.peek(1);
      if (memberEnded_ && packed.empty()) return 0;
      if (memberEnded_) inflateReset(&stream_);
      stream_.next_in = reinterpret_cast<const Bytef*>(packed.data());
      stream_.avail_in = static_cast<uInt>(packed.size());
      const int status = inflate(&stream_, Z_NO_FLUSH);
      if (status == Z_MEM_ERROR) throw std::bad_alloc();
      memberEnded_ = status == Z_STREAM_END;
      if (status != Z_OK && !memberEnded_) {
        fail(Failure::Input, "{}: the gzip data is {}", name_, packed.empty() ? "cut off" : "damaged");
      }
      input_.consume(packed.size() - stream_.avail_in);
    }
    expanded_ += size - stream_.avail_out;
    if (expanded_ > kAlwaysExpanded + kMostExpansion * input_.consumed()) {
      fail(Failure::Input,
           "{}: the gzip data expands more than {}-fold; if it really is a program, pipe it through zcat", name_,
           kMostExpansion);
    }
    return size - stream_.avail_out;
  }

 private:
  ByteBuffer input_;
  std::string name_;
  z_stream stream_{};
  bool memberEnded_ = false;
  uint64_t expanded_ = 0;
};

class Utf16 {
 public:
  Utf16(ByteBuffer input, std::string name, const char* encoding)
      : input_(std::move(input)), name_(std::move(name)), converter_(iconv_open("UTF-8", encoding)) {
    if (reinterpret_cast<intptr_t>(converter_) == -1) {
      fail(Failure::Input, "{}: this system cannot convert {}", name_, encoding);
    }
  }
  Utf16(const Utf16&) = delete;
  Utf16& operator=(const Utf16&) = delete;
  ~Utf16() { iconv_close(converter_); }

  size_t read(char* buffer, size_t size) {
    constexpr size_t kLongestCharacter = 4;
    const std::string_view wide = input_.peek(kLongestCharacter);
    if (wide.empty()) return 0;
    char* in = const_cast<char*>(wide.data());
    size_t inLeft = wide.size();
    size_t outLeft = size;
    iconv(converter_, &in, &inLeft, &buffer, &outLeft);
    if (outLeft == size) {
      fail(Failure::Input, "{}: the UTF-16 text is damaged or cut off at byte {}", name_, input_.consumed());
    }
    input_.consume(wide.size() - inLeft);
    return size - outLeft;
  }

 private:
  ByteBuffer input_;
  std::string name_;
  iconv_t converter_;
};

/// Left alone, bare carriage returns would make gringo take a whole file for its first comment.
class CarriageReturns {
 public:
  explicit CarriageReturns(ByteBuffer input) : input_(std::move(input)) {}

  static bool endLinesIn(std::string_view start) {
    return start.find('\r') < start.size() - 1 && start.find('\n') == std::string_view::npos;
  }

  size_t read(char* buffer, size_t size) {
    const size_t count = input_.peek(1).copy(buffer, size);
    input_.consume(count);
    std::replace(buffer, buffer + count, '\r', '\n');
    return count;
  }

 private:
  ByteBuffer input_;
};

template <class Decoder, class... Args>
void decode(PlainText& text, Args... args) {
  const auto decoder = std::make_shared<Decoder>(std::move(text.bytes), args...);
  text = {ByteBuffer([decoder](char* buffer, size_t size) { return decoder->read(buffer, size); }), true};
}

/// Every format starts with ASCII, so without a byte-order mark a zero byte gives UTF-16 away.
const char* utf16Encoding(ByteBuffer& bytes) {
  const std::string_view start = bytes.peek(2);
  if (start.size() < 2) return nullptr;
  if (bytes.startsWith("\xff\xfe") || (start[0] != '\0' && start[1] == '\0')) return "UTF-16LE";
  if (bytes.startsWith("\xfe\xff") || (start[0] == '\0' && start[1] != '\0')) return "UTF-16BE";
  return nullptr;
}

}  // namespace

PlainText toPlainText(ByteSource source, const std::string& name) {
  PlainText text{ByteBuffer(std::move(source)), false};
  if (text.bytes.startsWith("\x1f\x8b")) decode<Gunzip>(text, name);
  if (const char* encoding = utf16Encoding(text.bytes)) decode<Utf16>(text, name, encoding);
  constexpr std::string_view kByteOrderMark = "\xef\xbb\xbf";
  if (text.bytes.startsWith(kByteOrderMark)) {
    text.bytes.consume(kByteOrderMark.size());
    text.wasEncoded = true;
  }
  if (CarriageReturns::endLinesIn(text.bytes.peek(1))) decode<CarriageReturns>(text);
  return text;
}

}  // namespace lp2x::core

#include "formats/io/decoding.h"

#include <boost/endian/conversion.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filter/newline.hpp>
#include <boost/locale/encoding_utf.hpp>
#include <cstring>

#include "libtranslate/base/fail.h"

namespace lp2x::core {
namespace {

namespace io = boost::iostreams;

/// Programs shrink about tenfold. Data that expands far more is refused before it can fill the memory.
constexpr uint64_t kMostExpansion = 200;
constexpr uint64_t kAlwaysExpanded = uint64_t{64} << 20U;
constexpr size_t kLongestUtf16 = size_t{1} << 30U;

/// A ByteBuffer as a source for the filters of Boost.Iostreams.
struct BufferDevice {
  using char_type = char;
  struct category : io::source_tag, io::peekable_tag {};  // NOLINT(readability-identifier-naming)

  explicit BufferDevice(ByteBuffer bytes) : bytes(std::move(bytes)) {}

  std::streamsize read(char* buffer, std::streamsize size) {
    const size_t count = bytes.peek(1).copy(buffer, static_cast<size_t>(size));
    bytes.consume(count);
    return count == 0 ? -1 : static_cast<std::streamsize>(count);
  }

  /// The filters put back only the byte that they have just read.
  bool putback(char /*byte*/) {
    bytes.unread();
    return true;
  }

  ByteBuffer bytes;
};

template <class Filter>
ByteSource filtered(Filter filter, std::shared_ptr<BufferDevice> device) {
  return [filter, device = std::move(device)](char* buffer, size_t size) mutable {
    return static_cast<size_t>(
        std::max<std::streamsize>(io::read(filter, *device, buffer, static_cast<std::streamsize>(size)), 0));
  };
}

ByteSource gunzipped(ByteBuffer bytes, const std::string& name) {
  const auto packed = std::make_shared<BufferDevice>(std::move(bytes));
  return [=, source = filtered(io::gzip_decompressor(), packed), expanded = uint64_t{0}](char* buffer,
                                                                                         size_t size) mutable {
    try {
      size = source(buffer, size);
    } catch (const io::gzip_error&) {
      fail(Failure::Input, "{}: the gzip data is damaged or cut off", name);
    }
    if ((expanded += size) > kAlwaysExpanded + kMostExpansion * packed->bytes.consumed()) {
      fail(Failure::Input,
           "{}: the gzip data expands more than {}-fold; if it really is a program, pipe it through zcat", name,
           kMostExpansion);
    }
    return size;
  };
}

ByteSource utf8Of(ByteBuffer bytes, const std::string& name) try {
  const std::string_view all = bytes.peek(kLongestUtf16);
  if (all.size() >= kLongestUtf16) fail(Failure::Input, "{}: UTF-16 text must be shorter than 1 GiB", name);
  if (all.size() % 2 != 0) throw boost::locale::conv::conversion_error();
  std::u16string units(all.size() / 2, u'\0');
  std::memcpy(units.data(), all.data(), all.size());
  if (units[0] != u'\ufeff') std::for_each(units.begin(), units.end(), boost::endian::endian_reverse_inplace<char16_t>);
  const auto text =
      std::make_shared<std::string>(boost::locale::conv::utf_to_utf<char>(units, boost::locale::conv::stop));
  return [text, source = bytesOf(*text)](char* buffer, size_t size) { return source(buffer, size); };
} catch (const boost::locale::conv::conversion_error&) {
  fail(Failure::Input, "{}: the UTF-16 text is damaged or cut off", name);
}

}  // namespace

PlainText toPlainText(ByteSource source, const std::string& name) {
  PlainText text{ByteBuffer(std::move(source)), false};
  ByteBuffer& bytes = text.bytes;
  const auto replaceBy = [&](ByteSource decoded) { text = {ByteBuffer(std::move(decoded)), true}; };
  const auto takeBytes = [&] { return std::move(text.bytes); };
  if (bytes.startsWith("\x1f\x8b")) replaceBy(gunzipped(takeBytes(), name));
  if (bytes.startsWith("\xff\xfe") || bytes.startsWith("\xfe\xff")) replaceBy(utf8Of(takeBytes(), name));
  if (bytes.peek(2).substr(0, 2).find('\0') != std::string_view::npos)
    fail(Failure::Input,
         "{}: it starts with a zero byte, so it is binary, or UTF-16 without a byte-order mark; save it as UTF-8",
         name);
  constexpr std::string_view kByteOrderMark = "\xef\xbb\xbf";
  if (bytes.startsWith(kByteOrderMark)) {
    bytes.consume(kByteOrderMark.size());
    text.wasEncoded = true;
  }
  // The readers and gringo take LF and CR LF. With bare carriage returns, gringo would take a whole file for a comment.
  const std::string_view start = bytes.peek(1);
  if (start.find('\r') < start.size() - 1 && start.find('\n') == std::string_view::npos)
    replaceBy(filtered(io::newline_filter(io::newline::posix), std::make_shared<BufferDevice>(takeBytes())));
  return text;
}

}  // namespace lp2x::core

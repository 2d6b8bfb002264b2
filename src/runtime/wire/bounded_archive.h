// Reads what boost::archive::binary_oarchive wrote, without trusting it: Boost's own reader makes
// room for whatever size it is told. Every element of a collection must take a byte or more, and
// Boost's unordered collections do not suit, because their bucket count passes for a size.
#pragma once

#include <boost/archive/binary_iarchive_impl.hpp>
#include <boost/archive/detail/register_archive.hpp>
#include <boost/serialization/vector.hpp>
#include <streambuf>
#include <string>

// Boost's library has these compiled only for its own archives.
#include <boost/archive/impl/archive_serializer_map.ipp>
#include <boost/archive/impl/basic_binary_iarchive.ipp>
#include <boost/archive/impl/basic_binary_iprimitive.ipp>

#include "base/enumerators.h"
#include "runtime/transport/buffer.h"
#include "runtime/wire/decode_error.h"

namespace tutti::runtime {

// Bytes as a stream, without a copy.
class ByteSource : public std::streambuf {
 public:
  explicit ByteSource(Bytes bytes) {
    char* first = const_cast<char*>(reinterpret_cast<const char*>(bytes.data()));
    setg(first, first, first + bytes.size());
  }

  std::size_t left() const { return egptr() - gptr(); }

 private:
  std::streamsize xsgetn(char* to, std::streamsize count) override {
    require_bytes("a field", count, left());
    return std::streambuf::xsgetn(to, count);
  }
  // Boost reads its header's version by the byte, and would take the end of the input for one.
  int_type underflow() override { throw DecodeError("it ends within its header"); }
};

class BoundedArchive
    : public boost::archive::binary_iarchive_impl<BoundedArchive, char, std::char_traits<char>> {
 public:
  // The flags are those that it was written with.
  BoundedArchive(ByteSource& source, unsigned flags)
      : binary_iarchive_impl(source, flags), source_(source) {
    init(flags);
  }

  // The rest is for Boost to call.
  template <class Item>
  void load_override(Item& item) {
    binary_iarchive_impl::load_override(item);
  }
  template <class Enum>
  requires std::is_enum_v<Enum>
  void load_override(Enum& item) {
    constexpr int count = count_enumerators<Enum>();
    static_assert(count > 0);
    int number = 0;  // as Boost writes every enumeration
    load(number);
    if (number < 0 || number >= count) {
      fail_decoding("a choice is {}, not one of 0 to {}", number, count - 1);
    }
    item = static_cast<Enum>(number);
  }
  void load_override(boost::serialization::collection_size_type& count) {
    binary_iarchive_impl::load_override(count);
    require_count(count, 1, source_.left());
  }

  template <class Number>
  void load(Number& number) {
    load_binary(&number, sizeof number);
  }
  void load(bool& flag) {
    std::byte byte{};
    load(byte);
    flag = decode_bool(byte);
  }
  void load(boost::archive::tracking_type& tracking) { load(tracking.t); }
  template <class Character>
  void load(std::basic_string<Character>& text) {
    std::size_t size = 0;
    load(size);
    require_count(size, sizeof(Character), source_.left());
    text.resize(size);
    load_binary(text.data(), size * sizeof(Character));
  }

 private:
  ByteSource& source_;
};

// The bytes must hold the item and no more. Throws DecodeError. Without boost::archive::no_header
// among the flags, they begin with Boost's header.
template <class Item>
void load_bounded(Bytes bytes, Item& item, unsigned flags) {
  ByteSource source(bytes);
  try {
    BoundedArchive(source, flags) >> item;
  } catch (const boost::archive::archive_exception& error) {
    throw DecodeError(error.what());
  }
  require_end(source.left());
}

}  // namespace tutti::runtime

namespace boost::serialization {

// An element can be far larger in memory than its least size, so room is made as they are read.
template <class Item>
requires(!is_bitwise_serializable<Item>::value) void load(tutti::runtime::BoundedArchive& archive,
                                                          std::vector<Item>& items,
                                                          unsigned /*version*/) {
  collection_size_type count;
  item_version_type item_version(0);
  archive >> count >> item_version;
  items.clear();
  while (items.size() < count) archive >> items.emplace_back();
}

}  // namespace boost::serialization

BOOST_SERIALIZATION_USE_ARRAY_OPTIMIZATION(tutti::runtime::BoundedArchive)

#pragma once

#include <bit>
#include <cstdint>

namespace pegelwerk {

/// A 64-bit hash of a sequence of numbers.
class Fingerprint {
public:
    template <typename... Numbers>
    Fingerprint& add(Numbers... numbers)
    {
        (mix(std::bit_cast<std::uint64_t>(static_cast<double>(numbers))), ...);
        return *this;
    }

    /// Every bit counts: for other hashes.
    Fingerprint& mix(std::uint64_t bits)
    {
        // The finaliser of SplitMix64.
        m_value = (m_value ^ bits) + 0x9e3779b97f4a7c15;
        m_value = (m_value ^ (m_value >> 30)) * 0xbf58476d1ce4e5b9;
        m_value = (m_value ^ (m_value >> 27)) * 0x94d049bb133111eb;
        m_value ^= m_value >> 31;
        return *this;
    }

    [[nodiscard]] std::uint64_t value() const { return m_value; }

private:
    std::uint64_t m_value = 0;
};

} // namespace pegelwerk

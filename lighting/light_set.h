#pragma once

#include "lighting/compose.h"

namespace sconce {

/// Lights that are baked together: all steady ones, or those of one layer.
class LightSet {
public:
    /// `steady` is null for the steady lights themselves.
    LightSet(const Layout& layout, const LightSet* steady)
        : layout_(layout), direct_(layout, steady != nullptr ? &steady->direct_ : nullptr) {}

    /// Returns whether anything has changed. If so, the bounce is to be solved again.
    bool set_lighting(const Lighting& lighting, const Job& job);
    /// As DirectLight::refine.
    bool refine_direct(const Job& job);
    // As those of DirectLight.
    void inherit(const LightSet& old, const Kinship& kinship, const Job& job);
    void retrace(std::size_t chart, const Kinship& kinship) { direct_.retrace(chart, kinship); }
    void forget_bounce() { radiosity_.reset(); }
    void solve(const BounceGeometry& geometry, const Job& job);

    const Lighting& lighting() const { return lighting_; }
    const std::optional<Radiosity>& radiosity() const { return radiosity_; }
    /// The direct light on the darkest part of each patch, as of the last `solve`.
    const std::vector<float>& least_direct() const { return least_direct_; }
    /// `geometry` may be null if the bounce is not solved.
    Lightmaps compose(const BounceGeometry* geometry, const Job& job) const;

private:
    const Layout& layout_;
    Lighting lighting_;
    DirectLight direct_;
    std::vector<float> least_direct_;
    std::optional<Radiosity> radiosity_;
};

}  // namespace sconce

def add_features(request, context):
    for site in context["sites"]:
        site["features"] = {"coupons": site["name"] == "Physics"}
    return context

from tests.support.console import HOME, Page, an_auction


def who_reads(api):
    return Page(api.client.get("/")).text.partition("opday ")[2]


def test_the_form_signs_in_and_the_button_signs_out(api):
    assert api.client.get("/login").status_code == 200
    assert "Public Sign in" in who_reads(api)
    reply = api.client.post("/login", data={"token": api.token("QA")}, follow_redirects=False)
    assert (reply.status_code, reply.headers["location"]) == (303, "/")
    assert {"httponly", "samesite=lax"} <= set(reply.headers["set-cookie"].lower().split("; "))
    assert "QSE QA Sign out" in who_reads(api)
    api.client.post("/logout")
    assert "Public Sign in" in who_reads(api)


def test_a_link_signs_in_and_opens_the_only_day_until_its_token_is_revoked(api, market):
    an_auction(market)
    reply = api.client.get("/login", params={"token": api.token("auditor")})
    assert (reply.url.path, reply.url.query) == (HOME, b"")
    assert "Auditor Sign out" in who_reads(api)
    api.gateway.tokens.revoke(api.token("auditor"))
    assert "Public Sign in" in who_reads(api)


def test_a_bad_token_is_refused_and_not_repeated(api):
    for body in (b"token=opday_no_such", b"", b"\xff=%ff&token=%00"):
        reply = api.client.post("/login", content=body)
        assert reply.status_code == 401
        assert "unknown, or has been revoked" in reply.text
        assert "no_such" not in reply.text
    assert not api.client.cookies


def test_another_site_cannot_sign_a_browser_in(api):
    elsewhere = {"Sec-Fetch-Site": "cross-site"}
    reply = api.client.post("/login", data={"token": api.token("QA")}, headers=elsewhere)
    assert (reply.status_code, len(api.client.cookies)) == (403, 0)


def test_pages_allow_nothing_inline_and_nothing_from_outside(api):
    for path in ("/", "/login", "/console/July"):
        headers = api.client.get(path).headers
        policy = dict(part.split(" ", 1) for part in headers["content-security-policy"].split("; "))
        assert policy["default-src"] == "'none'"
        assert set(policy.values()) == {"'none'", "'self'"}
        assert headers["cache-control"] == "no-store"

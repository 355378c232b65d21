<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="title" required="true" %>
<%@ taglib prefix="jsan" uri="dev.jsan4j" %>
<!doctype html>
<html lang="en">
<head>
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · The tea shop</title>
  <jsan:add name="styles/shop.css"/>
  <%-- This also gets the stylesheets of what the body adds. --%>
  <jsan:styles/>
</head>
<body>
  <header>
    <a href="./">The tea shop</a>
    <jsan:add name="Shop.Cart"/>
    <span id="cart" role="status"></span>
    <a id="checkout" href="checkout.jsp">Checkout</a>
  </header>
  <main>
    <h1>${title}</h1>
    <jsp:doBody/>
  </main>
  <jsan:render/>
</body>
</html>

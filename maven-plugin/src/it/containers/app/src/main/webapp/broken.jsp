<%@ taglib prefix="jsan" uri="dev.jsan4j" %>
<jsan:add name="Broken"/>
<jsan:render/>

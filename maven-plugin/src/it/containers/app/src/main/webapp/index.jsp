<%@ taglib prefix="jsan" uri="dev.jsan4j" %>
<!DOCTYPE html>
<link rel="icon" href="data:,">
<jsan:add name="Base"/>
<jsan:add name="Lib"/>
<jsan:add name="jquery"/>
<jsan:add name="main"/>
<jsan:render/>
